openapi: 3.2.0
info: { title: Wire, version: "1" }
paths:
  /echo/{id}:
    post:
      operationId: echo
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: tags, in: query, schema: { type: array, items: { type: string } } }
      requestBody: { content: { application/json: { schema: &boat { $ref: "#/components/schemas/Boat" } } } }
      responses:
        200: { description: The boat, content: { application/json: { schema: *boat } } }
  /upload:
    post:
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties: { note: { type: string }, boat: *boat, scan: &bytes { type: string, format: binary } }
      responses: &text
        200: { description: What arrived, content: { text/plain: { schema: { type: string } } } }
  /bytes:
    put:
      operationId: putBytes
      requestBody: { content: { application/octet-stream: { schema: *bytes } } }
      responses: *text
    get:
      operationId: download
      parameters: &endless [{ name: endless, in: query, schema: { type: string } }]
      responses: { 200: { description: A file, content: { application/pdf: { schema: *bytes } } } }
  /events:
    get:
      operationId: events
      parameters: *endless
      responses: { 200: { description: Events, content: { text/event-stream: {} } } }
  /closed:
    get: { operationId: waitUntilClosed, parameters: *endless, responses: *text }
  /silent:
    get: { operationId: silent, responses: *text }
  /missing:
    get: { operationId: missing, responses: *text }
  /flaky:
    get: { operationId: flaky, parameters: [{ name: how, in: query, schema: { type: string } }], responses: *text }
  /boats:
    get:
      operationId: listBoats
      parameters: [{ name: page, in: query, schema: { type: integer } }]
      responses:
        200:
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties: { next: { type: [string, "null"], format: uri }, results: { type: array, items: *boat } }
components:
  schemas:
    Boat: { type: object, properties: { id: { type: integer, format: int64 }, name: { type: string } } }
