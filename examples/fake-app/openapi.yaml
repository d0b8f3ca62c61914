openapi: 3.1.0
info: { title: Customers, version: "1" }
servers: [{ url: /api }]
paths:
  /customers:
    get:
      operationId: listCustomers
      parameters:
        - { name: page, in: query, schema: { type: integer, minimum: 1, default: 1 } }
        - { name: pageSize, in: query, schema: { type: integer, default: 8 } }
        - { name: plan, in: query, schema: { $ref: "#/components/schemas/Plan" } }
      responses:
        "200":
          description: A page of customers.
          content:
            application/json:
              schema:
                type: object
                required: [items, total, totalPages]
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Customer" } }
                  total: { type: integer }
                  totalPages: { type: integer }
    post:
      operationId: createCustomer
      requestBody: { $ref: "#/components/requestBodies/Customer" }
      responses:
        "201": { $ref: "#/components/responses/Customer" }
  /customers/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    put:
      operationId: updateCustomer
      requestBody: { $ref: "#/components/requestBodies/Customer" }
      responses:
        "200": { $ref: "#/components/responses/Customer" }
        "404": { description: No such customer. }
    delete:
      operationId: deleteCustomer
      responses:
        "204": { description: Deleted. }
        "404": { description: No such customer. }
components:
  requestBodies:
    Customer:
      required: true
      content: { application/json: { schema: { $ref: "#/components/schemas/Customer" } } }
  responses:
    Customer:
      description: The customer.
      content: { application/json: { schema: { $ref: "#/components/schemas/Customer" } } }
  schemas:
    Plan: { type: string, enum: [free, team, business] }
    Customer:
      type: object
      required: [id, name, email, city, plan, createdAt]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        email: { type: string, format: email }
        city: { type: string }
        plan: { $ref: "#/components/schemas/Plan" }
        createdAt: { type: string, format: date-time, readOnly: true }
