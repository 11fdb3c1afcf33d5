package org.runcast.app.api.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Who may call a route. Without it, a route under {@code /fisheries/{id}} is for those who hold
 * that fishery, and any other for those who hold them all, so that a new route starts closed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Admits {
  Who value();

  /** The callers admitted. */
  enum Who {
    /** It shows nothing of any fishery. */
    ANYONE,
    /** Holders of any fishery: the route asks {@link Caller} what they may see or send. */
    SOME_FISHERIES,
    /** The holder of the service's own token. */
    OPERATOR
  }
}
