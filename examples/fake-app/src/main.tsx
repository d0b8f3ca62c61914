import { setupWorker } from 'msw/browser';
import { createRoot } from 'react-dom/client';
import { createFakeApi } from './api/fake-api.js';
import { Customers } from './customers.js';
import './style.css';

// Once the server exists, these two lines go, and the rest of the app stays as it is.
const { handlers } = createFakeApi({ items: 42, baseUrl: '/api', delay: 100 });
await setupWorker(...handlers).start({ onUnhandledRequest: 'bypass' });

createRoot(document.querySelector('main') as HTMLElement).render(<Customers />);
