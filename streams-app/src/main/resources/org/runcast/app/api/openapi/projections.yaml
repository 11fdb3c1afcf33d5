paths:
  /projection-models:
    get:
      operationId: listProjectionModels
      summary: Each model with its parameters, presets, stations and tables
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { type: object } }
  /projection-stations:
    get:
      operationId: listStations
      summary: The stations that a scenario can follow
      parameters:
        - name: variable
          in: query
          schema: { type: string, enum: [TEMPERATURE_C, DISCHARGE_M3S] }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { type: string } }
  /scenarios:
    get:
      operationId: listScenarios
      summary: Every scenario, with the state of its latest job
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ProjectionJob" } }
  /scenario-watches:
    get:
      operationId: listScenarioWatches
      summary: Each scenario's stations, their last readings and the period awaited
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ScenarioWatch" } }
  /scenarios/{id}/history:
    get:
      operationId: getScenarioHistory
      summary: Figures before and after each update, final and provisional
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ProjectionHistory" } }
  /scenarios/{id}:
    get:
      operationId: getScenario
      summary: A scenario, with the state of its latest job
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ProjectionJob" }
    put:
      operationId: defineScenario
      summary: Define a scenario, or replace it
      security: [{}, { token: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - name: copyOf
          in: query
          description: Another scenario, whose climate models this one is to get.
          schema: { type: string }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Scenario" }
      responses:
        "200":
          description: Kafka has the scenario.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
    delete:
      operationId: withdrawScenario
      summary: Remove a scenario and its results
      security: [{}, { token: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Kafka has the retraction.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /stock-records:
    post:
      operationId: addStockRecords
      summary: Send rows of a table that a model is fitted to
      security: [{}, { token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/StockRecord" } }
      responses:
        "200":
          description: Kafka has them all.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /anomalies:
    post:
      operationId: addAnomalies
      summary: Send gridded temperature anomalies
      security: [{}, { token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/AnomalyTile" } }
      responses:
        "200":
          description: Kafka has them all.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Accepted" }
  /projections:
    get:
      operationId: listProjections
      summary: Every scenario's latest projection
      parameters:
        - $ref: "#/components/parameters/fields"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Projection" } }
  /projections/{id}:
    get:
      operationId: getProjection
      summary: A scenario's latest projection
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Projection" }
  /projections/{id}/table.csv:
    get:
      operationId: getProjectionTable
      summary: One of its tables
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: name, in: query, schema: { type: string, default: summary } }
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: { type: string }
  /projections/{id}/report.html:
    get:
      operationId: getProjectionReport
      summary: Its self-contained report
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            text/html:
              schema: { type: string }
  /projections/{id}/maps:
    get:
      operationId: getProjectionMaps
      summary: Its maps, packed for the dashboard
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: object }
  /projections/{id}/maps.nc:
    get:
      operationId: getProjectionMapsAsNetcdf
      summary: Its maps as NetCDF
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/x-netcdf:
              schema: { type: string, format: binary }
  /projections/{id}/maps.csv:
    get:
      operationId: getProjectionMapsAsCsv
      summary: Its maps as CSV
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: { type: string }
