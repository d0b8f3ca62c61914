openapi: 3.1.0
info:
  title: Pet shelter
  version: 1.0.0
servers:
  - url: https://example.com
paths:
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      summary: Lists the pets in the shelter.
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }
        - { name: offset, in: query, schema: { type: integer, minimum: 0 } }
      responses:
        "200":
          description: The pets that match.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pet" } }
    post:
      operationId: addPet
      tags: [pets]
      summary: Takes a pet in.
      security: [api_key: []]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewPet" }
      responses:
        "201":
          description: The pet, with its new id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
  /pets/{petId}:
    parameters:
      - { name: petId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getPetById
      tags: [pets]
      summary: Finds one pet.
      responses:
        "200":
          description: The pet.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
        "404":
          description: No pet has this id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Problem" }
    delete:
      operationId: deletePet
      tags: [admin]
      summary: Removes a pet from the records.
      security: [api_key: []]
      responses:
        "204":
          description: The pet was removed.
components:
  securitySchemes:
    api_key: { type: apiKey, in: header, name: X-API-Key }
  schemas:
    Status:
      type: string
      enum: [available, adopted]
    NewPet:
      type: object
      required: [name]
      properties:
        name: { type: string, example: Rex }
        status: { $ref: "#/components/schemas/Status" }
    Pet:
      type: object
      required: [id, name, status]
      properties:
        id: { type: integer, example: 1 }
        name: { type: string, example: Rex }
        status: { $ref: "#/components/schemas/Status" }
    Problem:
      type: object
      required: [message]
      properties:
        message: { type: string }
