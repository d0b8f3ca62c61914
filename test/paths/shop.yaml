openapi: 3.1.0
info: { title: Shop, version: "1" }
paths:
  /pets:
    get:
      operationId: listPets
      parameters:
        - { name: sort, in: query, schema: { type: string, enum: [name, -age] } }
        - $ref: "#/components/parameters/page-size"
        - { name: legacy, in: query, deprecated: true, schema: { type: boolean } }
      responses:
        "200":
          description: The pets
          headers:
            X-Total: { $ref: "#/components/headers/Total" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pet" } }
    post:
      operationId: addPet
      requestBody: { $ref: "#/components/requestBodies/NewPet" }
      responses:
        "201":
          description: Added
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
        4XX: { $ref: "#/components/responses/Problem" }
  /pets/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getPet
      responses:
        "200":
          description: The pet
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
        "404": { $ref: "#/components/responses/Problem" }
    delete:
      deprecated: true
      responses: { "204": { description: Gone } }
  /health: { $ref: "#/components/pathItems/Health" }
webhooks:
  petSold:
    post:
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses: { "200": { description: Noted } }
components:
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        status: { $ref: "#/components/schemas/pet.status" }
        legs: { type: integer, default: 4 }
        chip: { type: string, writeOnly: true }
        notes: { type: object }
    pet.status:
      type: string
      enum: [for-sale, sold]
      x-enum-varnames: [ForSale, Sold]
    Order:
      type: object
      properties:
        sort: { type: string, enum: [name, -age] }
        spot: { type: array, items: { type: number }, minItems: 1, maxItems: 2 }
        placed: { type: string, format: date-time }
        old: { $ref: "#/components/schemas/Old" }
    Old: { type: string, deprecated: true }
  parameters:
    page-size: { name: size, in: query, schema: { type: integer } }
    unused: { name: X-Trace, in: header }
  headers:
    Total: { schema: { type: integer } }
  requestBodies:
    NewPet:
      required: true
      content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
  responses:
    Problem:
      description: Refused
      content:
        application/json:
          schema: { type: object, required: [detail], properties: { detail: { type: string } } }
  pathItems:
    Health:
      get:
        operationId: getHealth
        responses: { "204": { description: Well } }
