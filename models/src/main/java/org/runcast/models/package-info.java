/**
 * The science, as pure functions: no Kafka, Avro or I/O. It has two halves, each with a contract
 * and a list of the models that keep it.
 *
 * <ul>
 *   <li><b>The run forecast</b>, of one season: {@link org.runcast.models.run.RunMethod} and {@link
 *       RunMethods}. {@code run} holds the inputs; {@code size} and {@code outlook} the methods;
 *       {@code counts} and {@code timing} read the season's counts; {@code combined} weighs them
 *       all; {@code places} divides the run; {@code scoring} judges it.
 *   <li><b>Projections</b>, over decades: {@link org.runcast.models.projection.ProjectionModel} and
 *       {@link ProjectionModels}, with a package for each model.
 * </ul>
 */
@NullMarked
package org.runcast.models;

import org.jspecify.annotations.NullMarked;
