package org.runcast.app.api.http;

import io.micronaut.http.HttpRequest;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** A request's parameters. One that is misspelt or malformed is refused, never passed over. */
public final class Query {
  private final HttpRequest<?> request;

  private Query(HttpRequest<?> request) {
    this.request = request;
  }

  public static Query of(HttpRequest<?> request, String... known) {
    for (String name : request.getParameters().names()) {
      if (!Arrays.asList(known).contains(name)) {
        throw Problem.badRequest(
            "This route has no parameter %s. It takes %s."
                .formatted(name, known.length == 0 ? "none" : String.join(", ", known)));
      }
    }
    return new Query(request);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(request.getParameters().get(name)).filter(v -> !v.isBlank());
  }

  public String required(String name) {
    return text(name).orElseThrow(() -> Problem.badRequest("Give the parameter " + name + "."));
  }

  /** Every value of a parameter that may be repeated. */
  public List<String> all(String name) {
    return request.getParameters().getAll(name);
  }

  /** The distinct items of a comma-separated parameter, each of which must be allowed. */
  public List<String> list(String name, List<String> allowed) {
    TreeSet<String> items = new TreeSet<>();
    for (String item : String.join(",", all(name)).split(",")) {
      if (!item.isBlank()) {
        items.add(oneOf(name, item.strip(), allowed));
      }
    }
    return List.copyOf(items);
  }

  /** One of the choices; the first if the parameter is left out. */
  public String choice(String name, String... choices) {
    return oneOf(name, text(name).orElse(choices[0]), List.of(choices));
  }

  public Optional<Integer> integer(String name, int least, int most) {
    return text(name).map(value -> integer(name, value, least, most));
  }

  /** The distinct numbers of a comma-separated parameter, rising. */
  public List<Integer> integers(String name, int least, int most) {
    return Arrays.stream(String.join(",", all(name)).split(","))
        .filter(item -> !item.isBlank())
        .map(item -> integer(name, item.strip(), least, most))
        .distinct()
        .sorted()
        .toList();
  }

  public Optional<Integer> year(String name) {
    return text(name).map(value -> year(name, value));
  }

  public Optional<LocalDate> date(String name) {
    return text(name).map(value -> date(name, value));
  }

  public Optional<MonthDay> monthDay(String name) {
    try {
      return text(name).map(value -> MonthDay.parse("--" + value));
    } catch (DateTimeParseException e) {
      throw Problem.badRequest(name + " is " + required(name) + ": must be a day such as 06-25.");
    }
  }

  public static int year(String name, String value) {
    return integer(name, value, 1000, 9999);
  }

  public static LocalDate date(String name, String value) {
    try {
      return LocalDate.parse(value);
    } catch (DateTimeParseException e) {
      throw Problem.badRequest(name + " is " + value + ": must be a date such as 2022-06-25.");
    }
  }

  private static int integer(String name, String value, int least, int most) {
    if (value.matches("-?\\d{1,9}")) {
      int number = Integer.parseInt(value);
      if (number >= least && number <= most) {
        return number;
      }
    }
    throw Problem.badRequest(
        "%s is %s: must be a whole number from %d to %d.".formatted(name, value, least, most));
  }

  private static String oneOf(String name, String value, List<String> allowed) {
    if (!allowed.contains(value)) {
      throw Problem.badRequest(
          "%s is %s: must be one of %s.".formatted(name, value, String.join(", ", allowed)));
    }
    return value;
  }
}
