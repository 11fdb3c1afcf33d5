# The server adds a schema for every topic's record, and the Problem response to every operation.
openapi: 3.1.0
info:
  title: Runcast
  version: "1"
  description: >-
    Forecasts of fishery runs, their evidence and their scores. Values are fish. Dates are the
    fishery's own calendar days. Every error is problem+json (RFC 9457).
servers:
  - url: /api/v1
paths:
  /fisheries:
    get:
      operationId: listFisheries
      summary: Every fishery's definition
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/FisheryDefinition" } }
  /fisheries/{id}:
    get:
      operationId: getFishery
      summary: The definition in force
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FisheryDefinition" }
    delete:
      operationId: retireFishery
      summary: Retire a fishery; its records stay in the log
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Kafka has the change.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
    put:
      operationId: defineFishery
      summary: Define a fishery, or replace its definition
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/doubts"
        - $ref: "#/components/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FisheryDefinition" }
      responses:
        "200":
          description: Kafka has the definition.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /forecasts:
    get:
      operationId: listLatestForecasts
      summary: The latest forecast of every fishery
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Forecast" } }
  /fisheries/{id}/forecasts/latest:
    get:
      operationId: getLatestForecast
      summary: The latest forecast
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Forecast" }
  /fisheries/{id}/forecasts:
    get:
      operationId: listForecasts
      summary: The last revision of each day's forecast in a season
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/seasonQuery"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Forecast" } }
  /fisheries/{id}/forecasts.csv:
    get:
      operationId: listForecastsAsCsv
      summary: The same, with a row for each day and model
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/seasonQuery"
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: { type: string }
  /fisheries/{id}/forecasts/{date}:
    get:
      operationId: getForecast
      summary: The last revision of one day's forecast
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Forecast" }
  /fisheries/{id}/forecasts/{date}/revisions:
    get:
      operationId: listRevisions
      summary: Every revision issued for one day, oldest first
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Forecast" } }
  /fisheries/{id}/seasons:
    get:
      operationId: listSeasons
      summary: The observations held, by season
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SeasonSummary" } }
  /fisheries/{id}/seasons/{season}:
    get:
      operationId: getSeason
      summary: The observations held of one season
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/season"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SeasonSummary" }
  /fisheries/{id}/season-status:
    get:
      operationId: listSeasonStatus
      summary: Each season's stage and outcome, and whether it is learned from
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SeasonStatus" } }
  /fisheries/{id}/outlooks:
    get:
      operationId: listOutlooks
      summary: Each season as forecast before it opened, by stock, with its outcome
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SeasonOutlook" } }
  /fisheries/{id}/outlooks/{season}:
    get:
      operationId: getOutlook
      summary: One season's outlook by stock and age
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/season"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SeasonOutlook" }
  /fisheries/{id}/season-inputs:
    get:
      operationId: listSeasonInputs
      summary: The returns by age, spawners, covariates and notes held of each season
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SeasonInputs" } }
  /fisheries/{id}/settings:
    get:
      operationId: getSettings
      summary: The settings in force
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FisherySettings" }
  /fisheries/{id}/models:
    get:
      operationId: listRunModels
      summary: The models and inputs that settings can turn off
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    model: { type: string }
                    pooled: { type: boolean, description: True if the combined forecast weighs it. }
                    inputs: { type: array, items: { type: string } }
  /fisheries/{id}/feeds:
    get:
      operationId: listFeeds
      summary: The state of the feeds into a fishery and its stations
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  stations: { type: array, items: { $ref: "#/components/schemas/FeedStatus" } }
                  tables:
                    type: array
                    description: The name, latestValue, succeededAt and problem of each TableFeedStatus.
                    items: { type: object }
  /region:
    get:
      operationId: listGlances
      summary: Every fishery at a glance
      parameters:
        - name: sharing
          in: query
          description: A fishery's id. Only the other species that are counted at one of its rivers.
          schema: { type: string }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Glance" } }
  /fisheries/{id}/decision:
    get:
      operationId: getDecision
      summary: What each district can harvest, and its rivers' chances under other plans
      parameters:
        - $ref: "#/components/parameters/id"
        - name: date
          in: query
          description: The day of the forecast. Default, the latest.
          schema: { type: string, format: date }
        - name: district
          in: query
          description: Only this district.
          schema: { type: string }
        - name: harvest
          in: query
          description: Harvests to try, in fish, for the rest of the season.
          explode: false
          schema: { type: array, items: { type: integer, minimum: 0 } }
        - name: closedDays
          in: query
          description: Closures to try, in days from tomorrow. With the harvests, at most 10.
          explode: false
          schema: { type: array, items: { type: integer, minimum: 1, maximum: 7 } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Decision" }
  /fisheries/{id}/scores:
    get:
      operationId: listScores
      summary: Closed seasons, forecast day by day and scored
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/onDay"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SeasonScore" } }
  /fisheries/{id}/scores/{season}:
    get:
      operationId: getScore
      summary: One closed season
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/season"
        - $ref: "#/components/parameters/model"
        - $ref: "#/components/parameters/onDay"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SeasonScore" }
  /station-months:
    get:
      operationId: listStationMonths
      summary: A station's daily and monthly means
      parameters:
        - name: station
          in: query
          description: The station's id.
          schema: { type: string }
          required: true
        - name: variable
          in: query
          description: What is measured.
          schema: { enum: [TEMPERATURE_C, DISCHARGE_M3S], default: TEMPERATURE_C }
        - name: from
          in: query
          description: A day in the first month.
          schema: { type: string, format: date }
        - name: to
          in: query
          description: A day in the last month.
          schema: { type: string, format: date }
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/StationMonth" } }
  /alerts:
    get:
      operationId: listAlerts
      summary: Alerts, newest first
      parameters:
        - $ref: "#/components/parameters/fishery"
        - name: scenario
          in: query
          description: Only this projection scenario's.
          schema: { type: string }
        - name: state
          in: query
          description: Those still open, or every raising and clearing.
          schema: { enum: [open, all], default: open }
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/CurrentAlert" } }
  /alerts/off:
    get:
      operationId: listAlertsOff
      summary: The fisheries whose open season is too old to raise alerts
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AlertStanding" } }
  /fisheries/{id}/acknowledgements:
    post:
      operationId: acknowledgeAlert
      summary: Say that an open alert has been seen, or take that back
      security: [{ token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [alert]
              properties:
                alert: { type: string, description: The alert's id. }
                retracted: { type: boolean, default: false }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CurrentAlert" }
  /recipients:
    get:
      operationId: listRecipients
      summary: Who gets e-mail. For the service's own token only
      security: [{ token: [] }]
      responses:
        "200":
          description: Each recipient, and under "mailing" how their mail last went.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Recipient" } }
    post:
      operationId: setRecipient
      summary: Add, change or, with retracted, remove a recipient
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Recipient" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Recipient" }
  /recipients/briefing:
    post:
      operationId: mailBriefing
      summary: Send a recipient the briefing now
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [address], properties: { address: { type: string } } }
      responses:
        "204":
          description: The mail server took it.
  /conditions:
    get:
      operationId: listConditions
      summary: The fisheries whose results do not reflect their records, and why
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/FisheryCondition" } }
  /fisheries/{id}/condition:
    get:
      operationId: getCondition
      summary: Whether a fishery's results reflect its records
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FisheryCondition" }
  /dead-letters:
    get:
      operationId: listDeadLetters
      summary: Rejected records, newest first
      parameters:
        - $ref: "#/components/parameters/fishery"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/DeadLetter" } }
  /observations/{kind}:
    post:
      operationId: postObservations
      summary: Send, correct or retract observations; all or none
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/doubts"
        - name: kind
          in: path
          description: The input topic.
          schema:
            enum: [catch, escapement, size-at-age, temperature, discharge, test-fishery, covariates,
              returns-by-age, spawners, named-covariates, preseason-forecasts, season-notes, settings]
          required: true
      requestBody:
        required: true
        description: One record of the kind, an array of them, or one on each line. At most 1 MiB.
        content:
          application/json:
            schema:
              anyOf: [{ $ref: "#/components/schemas/Observation" }, { type: array, items: { $ref: "#/components/schemas/Observation" } }]
          application/x-ndjson:
            schema: { type: string }
      responses:
        "200":
          description: Kafka has every record.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /fisheries/{id}/changes:
    get:
      operationId: listChanges
      summary: The batches that changed a fishery, newest first, each with "undone"
      parameters:
        - $ref: "#/components/parameters/id"
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000 } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Batch" } }
  /fisheries/{id}/changes/{batch}/undo:
    post:
      operationId: undoChange
      summary: Take a batch back
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
        - { name: batch, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The batch that undid it.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Batch" }
  /fisheries/{id}/doubts:
    get:
      operationId: listDoubts
      summary: What looks like a mistake
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Doubt" } }
  /fisheries/{id}/doubts/{doubt}/confirm:
    post:
      operationId: confirmDoubt
      summary: Say that what is doubted is right
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
        - { name: doubt, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Kafka has the change.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /fisheries/{id}/rename:
    post:
      operationId: renamePlace
      summary: Rename a place, or merge it into another
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [from, to], properties: { from: { type: string }, to: { type: string } } }
      responses:
        "200":
          description: Kafka has the change.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /fisheries/{id}/restore:
    post:
      operationId: restoreFishery
      summary: Bring a retired fishery back
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: Kafka has the change.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /fisheries/{id}/preview:
    post:
      operationId: previewDefinition
      summary: What a definition would change
      security: [{}, { token: [] }]
      parameters:
        - { name: forecasts, in: query, description: "False skips the models, which is quicker.", schema: { type: boolean, default: true } }
        - $ref: "#/components/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FisheryDefinition" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Change" } }
  /observations/{kind}/preview:
    post:
      operationId: previewObservations
      summary: What observations would change, for each fishery
      security: [{}, { token: [] }]
      parameters:
        - { name: forecasts, in: query, description: "False skips the models, which is quicker.", schema: { type: boolean, default: true } }
        - { name: kind, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/Observation" } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Change" } }
  /imports/preview:
    post:
      operationId: previewFile
      summary: Say how a file would be read, and send nothing
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/file"
        - $ref: "#/components/parameters/importOptions"
      requestBody:
        $ref: "#/components/requestBodies/File"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Preview" }
  /imports:
    post:
      operationId: importFile
      summary: Read a file and send its records
      security: [{}, { token: [] }]
      parameters:
        - $ref: "#/components/parameters/doubts"
        - $ref: "#/components/parameters/file"
        - $ref: "#/components/parameters/importOptions"
      requestBody:
        $ref: "#/components/requestBodies/File"
      responses:
        "200":
          description: Kafka has every record.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Imported" }
  /imports/options:
    get:
      operationId: listImportOptions
      summary: What can be said about a file
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ImportOption" } }
  /events:
    get:
      operationId: subscribe
      summary: Server-sent events
      parameters:
        - name: topics
          in: query
          description: Output topics parted by commas, or all.
          schema: { type: string, default: "forecasts,alerts" }
        - $ref: "#/components/parameters/fishery"
        - name: values
          in: query
          description: False sends keys alone, as events named changed.
          schema: { type: boolean, default: true }
        - name: after
          in: query
          description: The same as Last-Event-ID.
          schema: { type: string }
        - name: Last-Event-ID
          in: header
          description: Carry on after this event, on any instance.
          schema: { type: string }
      responses:
        "200":
          description: >-
            The event ready, then an event named after its topic for each record, removed for each
            key that is removed, and heartbeat every 10 seconds.
          content:
            text/event-stream:
              schema: { type: string }
  /service:
    get:
      operationId: getService
      summary: This instance's state and limits
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Service" }
  /topics:
    get:
      operationId: listTopics
      summary: Every public Kafka topic, with its record and encoding
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    name: { type: string }
                    topic: { type: string, description: The name on this cluster. }
                    record: { type: string }
                    input: { type: boolean }
                    compacted: { type: boolean }
                    encoding: { type: string, enum: [json, single-object-avro, confluent-avro] }
  /topics/{name}/schema:
    get:
      operationId: getTopicSchema
      summary: A topic's Avro schema, which needs no other
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: object }
  /session:
    post:
      operationId: signIn
      summary: Keep the token that is presented in a cookie
      security: [{ token: [] }]
      responses:
        "204":
          description: Signed in.
    delete:
      operationId: signOut
      summary: Drop the cookie
      responses:
        "204":
          description: Signed out.
  /tokens:
    get:
      operationId: listTokens
      summary: The named tokens. For the service's own token only
      security: [{ token: [] }]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AccessToken" } }
    post:
      operationId: createToken
      summary: Make a named token
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                writes: { type: boolean, default: false }
                fisheries: { type: array, items: { type: string }, description: "Default, all." }
      responses:
        "200":
          description: The token, and under "secret" what to present. That is not shown again.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccessToken" }
  /tokens/{digest}:
    delete:
      operationId: revokeToken
      summary: Revoke a named token
      security: [{ token: [] }]
      parameters:
        - { name: digest, in: path, required: true, schema: { type: string } }
      responses:
        "204":
          description: Revoked.
  /openapi.json:
    get:
      operationId: getOpenApi
      summary: This document
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: object }
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: RUNCAST_TOKEN or a named token. Writes need one if RUNCAST_TOKEN is set, and reads with --private.
  parameters:
    doubts:
      name: doubts
      in: query
      description: If it looks like a mistake, send it and leave the doubt open, answer 409, or send it as confirmed.
      schema: { enum: [warn, refuse, confirm], default: warn }
    id:
      name: id
      in: path
      description: The fishery's id.
      schema: { type: string }
      required: true
    date:
      name: date
      in: path
      description: The forecast's day.
      schema: { type: string, format: date }
      required: true
    season:
      name: season
      in: path
      description: The season's year.
      schema: { type: integer, minimum: 1000, maximum: 9999 }
      required: true
    seasonQuery:
      name: season
      in: query
      description: The season's year. By default, the current season.
      schema: { type: integer, minimum: 1000, maximum: 9999 }
    from:
      name: from
      in: query
      description: The first season.
      schema: { type: integer, minimum: 1000, maximum: 9999 }
    to:
      name: to
      in: query
      description: The last season.
      schema: { type: integer, minimum: 1000, maximum: 9999 }
    model:
      name: model
      in: query
      description: Only this model, such as combined.
      schema: { type: string }
    onDay:
      name: "on"
      in: query
      description: Only this day of each season, as MM-DD.
      schema: { type: string }
    fishery:
      name: fishery
      in: query
      description: Only what concerns this fishery, or no fishery in particular.
      schema: { type: string }
    fields:
      name: fields
      in: query
      description: Only these fields of each record, parted by commas.
      schema: { type: string }
    limit:
      name: limit
      in: query
      description: The most records returned.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
    file:
      name: file
      in: query
      description: The file's name, such as catch.csv.
      schema: { type: string }
      required: true
    importOptions:
      name: options
      in: query
      description: The fishery, and any other of /imports/options, each as its own parameter.
      schema: { type: object, required: [fishery], additionalProperties: { type: string } }
      required: true
  requestBodies:
    File:
      required: true
      description: The file's bytes. At most 64 MiB.
      content:
        application/octet-stream: {}
  responses:
    Problem:
      description: What is wrong, and what to do.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Observation:
      anyOf:
        - $ref: "#/components/schemas/CatchReport"
        - $ref: "#/components/schemas/EscapementReport"
        - $ref: "#/components/schemas/SizeAtAge"
        - $ref: "#/components/schemas/TemperatureReading"
        - $ref: "#/components/schemas/DischargeReading"
        - $ref: "#/components/schemas/TestFisheryIndex"
        - $ref: "#/components/schemas/AnnualValue"
        - $ref: "#/components/schemas/ReturnByAge"
        - $ref: "#/components/schemas/SpawnerCount"
        - $ref: "#/components/schemas/Covariate"
        - $ref: "#/components/schemas/PreseasonForecast"
        - $ref: "#/components/schemas/SeasonNote"
        - $ref: "#/components/schemas/FisherySetting"
    Accepted:
      type: object
      properties:
        accepted: { type: integer, description: Records that Kafka has. }
        batches: { type: array, items: { type: string }, description: The ids to undo it by. }
        doubts: { type: array, items: { $ref: "#/components/schemas/Doubt" } }
    Imported:
      type: object
      properties:
        accepted: { type: integer, description: Records that Kafka has. }
        batches: { type: array, items: { type: string }, description: The ids to undo it by. }
        doubts: { type: array, items: { $ref: "#/components/schemas/Doubt" } }
        retracted: { type: integer, description: Earlier records that the file withdrew. }
    ImportOption:
      type: object
      properties:
        option: { type: string }
        description: { type: string }
        choices: { type: array, items: { type: string }, description: Empty for free text. }
    Change:
      type: object
      properties:
        fishery: { type: string }
        newFishery: { type: boolean }
        newPlaces: { type: array, items: { type: string } }
        added: { type: integer }
        corrected: { type: integer }
        unchanged: { type: integer }
        replacements: { type: array, items: { type: object, description: "One of the ten largest: what, before and after." } }
        before: { type: [object, "null"], description: "The latest forecast's season, asOf and combined." }
        after: { type: [object, "null"], description: The same once it is sent. }
        lines: { type: array, items: { type: string }, description: All that in plain words. }
        doubts: { type: array, items: { $ref: "#/components/schemas/Doubt" } }
    Preview:
      type: object
      properties:
        change: { anyOf: [{ $ref: "#/components/schemas/Change" }, { type: "null" }] }
        fishery: { type: string }
        canSend: { type: boolean }
        species:
          type: array
          description: The species that the file's headings or rows name.
          items: { type: string }
        hasItsSpecies: { type: boolean, description: True if the fishery's is one of them. }
        events: { type: integer, description: Records that would be sent. }
        problemCount: { type: integer }
        notes: { type: array, items: { type: string } }
        files:
          type: array
          items: { type: object, description: "A file or sheet: its format, columns, dates, places and first records." }
        problems:
          type: array
          items: { type: object, description: "File, line, column, value, cause, and any question with its choices. To answer, send the file again with a choice's option and value." }
    Service:
      type: object
      properties:
        readsClosed: { type: boolean }
        signedInAs: { type: [string, "null"] }
        operator: { type: boolean }
        sendsMail: { type: boolean }
        tokenRequired: { type: boolean }
        following: { type: boolean, description: False while Kafka does not answer. }
        subscribers: { type: integer, description: Open event streams. }
        jsonLimitBytes: { type: integer }
        fileLimitBytes: { type: integer }
    CurrentAlert:
      description: An alert. With state=open it also says how it stands now.
      allOf:
        - $ref: "#/components/schemas/Alert"
        - type: object
          properties:
            current: { type: string, description: The message with the latest numbers. }
            acknowledgement:
              oneOf: [{ $ref: "#/components/schemas/Acknowledgement" }, { type: "null" }]
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        errors: { type: array, items: { type: string }, description: One line for each bad record. }
