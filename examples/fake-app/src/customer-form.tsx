import { useState } from 'react';
import type { CustomerRequest, Plan } from './api/index.js';

export const plans: Plan[] = ['free', 'team', 'business'];

interface Props {
  customer: CustomerRequest;
  onSave: (customer: CustomerRequest) => void;
  onCancel: () => void;
}

export function CustomerForm({ customer, onSave, onCancel }: Props) {
  const [draft, setDraft] = useState(customer);
  return (
    <form action={() => onSave(draft)}>
      {(['name', 'email', 'city'] as const).map((field) => (
        <label key={field}>
          {field}
          <input
            required
            type={field === 'email' ? 'email' : 'text'}
            value={draft[field]}
            onChange={({ target }) => setDraft({ ...draft, [field]: target.value })}
          />
        </label>
      ))}
      <label>
        plan
        <select value={draft.plan} onChange={({ target }) => setDraft({ ...draft, plan: target.value as Plan })}>
          {plans.map((plan) => (
            <option key={plan}>{plan}</option>
          ))}
        </select>
      </label>
      <button type="submit" className="main">
        Save
      </button>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </form>
  );
}
