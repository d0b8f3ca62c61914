openapi: 3.0.1
info: { title: OpenAPI definition, version: v0 }
paths:
  /login:
    post:
      operationId: login
      requestBody: &boatBody
        required: true
        content: { application/json: { schema: &boat { $ref: "#/components/schemas/Boat" } } }
      responses:
        "200": &text { description: OK, content: { "*/*": { schema: { type: string } } } }
        "400":
          description: Bad Request
          content: { application/json: { schema: { type: object, properties: { message: { type: string } } } } }
  /me:
    get: { operationId: me, security: [{ bearer: [] }], responses: { "200": *text } }
  /ticket:
    get:
      operationId: ticket
      responses: { "200": { description: OK, content: { application/json: { schema: { type: string } } } } }
  /boats:
    get:
      operationId: list
      parameters:
        - { name: pageable, in: query, required: true, schema: { $ref: "#/components/schemas/Pageable" } }
      responses:
        { "200": { description: OK, content: { "*/*": { schema: { $ref: "#/components/schemas/PageBoat" } } } } }
  /flagship:
    get: { operationId: flagship, responses: { "200": { description: OK, content: { "*/*": { schema: *boat } } } } }
  /boats/{id}:
    put:
      operationId: isSame
      parameters: &id [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
      requestBody: *boatBody
      responses: { "200": { description: OK, content: { "*/*": { schema: { type: boolean } } } } }
    delete: { operationId: remove, parameters: *id, responses: { "200": { description: OK } } }
  /papers:
    post:
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              {
                type: object,
                required: [boat, scan],
                properties: { boat: *boat, scan: { type: string, format: binary } },
              }
      responses: { "200": *text }
  /chart:
    get:
      operationId: chart
      parameters: [{ name: size, in: query, required: true, schema: { type: integer, format: int32 } }]
      responses: { "200": { description: OK, content: { "*/*": { schema: { type: string, format: byte } } } } }
components:
  securitySchemes: { bearer: { type: http, scheme: bearer } }
  schemas:
    Boat: { type: object, properties: { id: { type: integer, format: int64 }, name: { type: string } } }
    Pageable:
      type: object
      properties:
        page: { type: integer, format: int32, minimum: 0 }
        size: { type: integer, format: int32, minimum: 1 }
        sort: { type: array, items: { type: string } }
    PageBoat:
      type: object
      properties:
        totalElements: { type: integer, format: int64 }
        totalPages: { type: integer, format: int32 }
        content: { type: array, items: *boat }
        number: { type: integer, format: int32 }
        last: { type: boolean }
