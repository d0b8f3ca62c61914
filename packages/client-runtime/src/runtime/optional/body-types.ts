type Bytes = Blob | Uint8Array | ArrayBuffer | ReadableStream<Uint8Array>;

/** A file of a form. React Native has its files by their address. */
type FormFile = Bytes | { uri: string; name?: string | undefined; type?: string | undefined };

type Field<Value> = Blob extends Value ? Value | FormFile : Blob[] extends Value ? Value | FormFile[] : Value;
type Form<Body> = Body extends Blob ? Body : { [Name in keyof Body]: Field<Body[Name]> };

/** An input whose binary body may be any kind of bytes. */
export type WithBytes<Input> = {
  [Key in keyof Input]: Key extends 'body' ? (Blob extends Input[Key] ? Input[Key] | Bytes : Input[Key]) : Input[Key];
};

/** An input whose multipart body may be a `FormData`, or have any kind of file as a field. */
export type WithForm<Input> = {
  [Key in keyof Input]: Key extends 'body' ? Input[Key] | Form<Input[Key]> | FormData : Input[Key];
};
