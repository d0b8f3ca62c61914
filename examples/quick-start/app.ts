import { addPet, createClient, getPetById, type Pet } from './api/index.js';

export async function visitShelter(baseUrl: string): Promise<void> {
  const client = createClient({ baseUrl, auth: { api_key: 'demo' } });

  const added: Pet = await addPet({ body: { name: 'Mia' } }, { client });
  console.log('addPet gave a Pet:', added);

  const found: Pet = await getPetById({ path: { petId: 1 } }, { client });
  console.log('getPetById gave a Pet:', found);

  // `.result` does not throw on an HTTP status, and the status narrows the type of the data.
  const missing = await getPetById.result({ path: { petId: 99 } }, { client });
  if (missing.status === 404) console.log('getPetById.result gave a 404 Problem:', missing.data.message);
}
