import { useEffect, useState } from 'react';
import {
  type Customer,
  type CustomerRequest,
  createCustomer,
  deleteCustomer,
  type ListCustomersResponses,
  listCustomers,
  type Plan,
  updateCustomer,
} from './api/index.js';
import { CustomerForm, plans } from './customer-form.js';

const blank: CustomerRequest = { name: '', email: '', city: '', plan: 'free' };

export function Customers() {
  const [query, setQuery] = useState<{ page: number; plan?: Plan }>({ page: 1 });
  const [list, setList] = useState<ListCustomersResponses[200]>();
  const [edited, setEdited] = useState<Customer | 'new'>();
  const [failure, setFailure] = useState('');
  const turnTo = (page: number) => setQuery({ ...query, page });

  useEffect(() => {
    const controller = new AbortController();
    listCustomers({ query }, { signal: controller.signal }).then(
      // The last page may have lost its last customer.
      (got) => (query.page > Math.max(got.totalPages, 1) ? setQuery({ ...query, page: query.page - 1 }) : setList(got)),
      (error: Error) => controller.signal.aborted || setFailure(error.message),
    );
    return () => controller.abort();
  }, [query]);

  async function change(call: Promise<unknown>) {
    await call.then(
      () => setFailure(''),
      (error: Error) => setFailure(error.message),
    );
    setEdited(undefined);
    setQuery((current) => ({ ...current }));
  }

  return (
    <>
      <header>
        <h1>Customers</h1>
        <select
          aria-label="Filter"
          onChange={({ target }) => setQuery({ page: 1, plan: plans.find((plan) => plan === target.value) })}
        >
          {['all plans', ...plans].map((plan) => (
            <option key={plan}>{plan}</option>
          ))}
        </select>
        <button type="button" className="main" onClick={() => setEdited('new')}>
          New customer
        </button>
      </header>
      {failure && <p role="alert">{failure}</p>}
      {edited && (
        <CustomerForm
          key={edited === 'new' ? edited : edited.id}
          customer={edited === 'new' ? blank : edited}
          onSave={(body) =>
            change(edited === 'new' ? createCustomer({ body }) : updateCustomer({ path: { id: edited.id }, body }))
          }
          onCancel={() => setEdited(undefined)}
        />
      )}
      <table>
        <thead>
          <tr>
            {['Name', 'Email', 'City', 'Plan', 'Since', ''].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {list?.items.map((customer) => (
            <tr key={customer.id}>
              <td>{customer.name}</td>
              <td>{customer.email}</td>
              <td>{customer.city}</td>
              <td>
                <span className={customer.plan}>{customer.plan}</span>
              </td>
              <td>{customer.createdAt.toLocaleDateString('en', { dateStyle: 'medium' })}</td>
              <td>
                <button type="button" onClick={() => setEdited(customer)}>
                  Edit
                </button>{' '}
                <button type="button" onClick={() => change(deleteCustomer({ path: { id: customer.id } }))}>
                  Delete
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {list && (
        <footer>
          <p>
            {list.total} customers, page {query.page} of {Math.max(list.totalPages, 1)}
          </p>
          <button type="button" disabled={query.page === 1} onClick={() => turnTo(query.page - 1)}>
            Previous
          </button>
          <button type="button" disabled={query.page >= list.totalPages} onClick={() => turnTo(query.page + 1)}>
            Next
          </button>
        </footer>
      )}
    </>
  );
}
