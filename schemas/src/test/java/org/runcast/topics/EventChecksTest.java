package org.runcast.topics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventChecksTest {
  private static final Instant NOW = Instant.parse("2022-07-01T00:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          catch       | 'fishery':'My Bay','date':'2022-06-25','district':'N','fish':1 | fishery is "My Bay"
          catch       | 'fishery':'b','date':'2032-06-25','district':'N','fish':1      | lies in the future
          catch       | 'fishery':'b','date':'2022-06-25','district':' ','fish':1      | printable
          catch       | 'fishery':'b','date':'2022-06-25','district':'N'               | fish is missing
          catch       | 'fishery':'b','date':'2022-06-25','district':'N','fish':1e999  | fish is Infinity
          size-at-age | 'fishery':'b','date':'2022-06-25','oceanAge':2,'basis':'FISH','lengthMm':500 | sampleId is missing
          size-at-age | 'fishery':'b','date':'2022-06-25','oceanAge':2,'basis':'DAILY_MEAN','lengthMm':500 | count is missing
          size-at-age | 'fishery':'b','date':'2022-06-25','oceanAge':2,'basis':'MEAN_TO_DATE','lengthMm':50.2 | lengthMm is 50.2
          temperature | 'station':'s','date':'2022-06-25','temperatureC':999            | from -70 to 60
          temperature | 'station':'s','date':'2022-06-25','period':'MONTH','temperatureC':9 | dated the 1st
          covariates  | 'fishery':'b','kind':'FINAL_RUN','year':2023,'fish':5           | year is 2023
          returns-by-age | 'fishery':'b','year':2021,'age':'1,3','fish':5                  | age is "1,3"
          spawners    | 'fishery':'b','year':2021,'fish':-5                             | fish is -5
          named-covariates | 'fishery':'b','name':'x','value':1                         | give a year or a date
          named-covariates | 'fishery':'b','name':'x','year':2021,'date':'2021-05-01','value':1 | not both
          preseason-forecasts | 'fishery':'b','year':2022,'issued':'2022-08-01','fish':5 | issued is 2022-08-01
          season-notes | 'fishery':'b','year':2022,'note':'over'                        | must be one of ended
          definitions | 'id':'b','timeZone':'Alaska'                                    | timeZone is Alaska
          definitions | 'id':'b','season':{'opens':'6/10','closes':'08-01'}             | season.opens is 6/10
          definitions | 'id':'b','goals':[{'river':'R','lower':9,'upper':2}]            | goals.upper is 2
          """)
  void impossibleEventsAreRefused(String topic, String fields, String message) {
    assertThatThrownBy(() -> check(topic, fields))
        .isInstanceOf(InvalidEventException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          escapement  | 'fishery':'b','date':'1948-06-25','river':'R','fish':-4
          catch       | 'fishery':'b','date':'2022-06-25','district':'N','retracted':true
          temperature | 'station':'s','date':'2022-02-01','period':'MONTH','temperatureC':-8.7
          covariates  | 'fishery':'b','kind':'PRESEASON_FORECAST','year':2023,'fish':5
          """)
  void unusualButPossibleEventsPass(String topic, String fields) {
    assertThatCode(() -> check(topic, fields)).doesNotThrowAnyException();
  }

  private static void check(String name, String fields) {
    Topic<?> topic = Topics.ALL.stream().filter(t -> t.name().equals(name)).findAny().orElseThrow();
    byte[] json = ("{" + fields.replace('\'', '"') + "}").getBytes(UTF_8);
    EventChecks.check(PlainJson.read(topic.type(), json), NOW);
  }
}
