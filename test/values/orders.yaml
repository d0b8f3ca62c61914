openapi: 3.1.0
info: { title: Orders, version: "1" }
paths:
  /orders:
    get:
      operationId: listOrders
      parameters:
        - { name: after_id, in: query, schema: { type: integer, format: int64 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - { name: page_token, in: query, schema: { type: string } }
        - { name: customer_name, in: query, schema: { type: string } }
      responses:
        "200":
          {
            description: OK,
            content:
              {
                application/json:
                  {
                    schema:
                      {
                        type: object,
                        required: [order_list],
                        properties:
                          {
                            order_list: { type: array, items: { $ref: "#/components/schemas/Order" } },
                            next_page_token: { type: string },
                            total_count: { type: integer, format: int64 },
                          },
                      },
                  },
              },
          }
    post:
      operationId: addOrder
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } } }
      responses:
        "201": { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } } }
  /orders/{order_id}:
    get:
      operationId: getOrder
      parameters: [{ name: order_id, in: path, required: true, schema: { type: integer, format: int64 } }]
      responses:
        "200":
          {
            description: OK,
            headers: { X-Seq: { schema: { type: integer, format: int64 } } },
            content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } },
          }
        "404":
          {
            description: No,
            content:
              {
                application/json:
                  {
                    schema:
                      {
                        type: object,
                        required: [error_code],
                        properties: { error_code: { type: integer, format: int64 } },
                      },
                  },
              },
          }
components:
  schemas:
    Order:
      type: object
      required: [order_id, placed_at, customer_name, opens_at]
      properties:
        order_id: { type: integer, format: int64, example: 12 }
        placed_at: { type: string, format: date-time }
        opens_at: { type: string, format: date-time-local }
        closes_at: { type: string, format: time-local }
        customer_name: { type: string }
