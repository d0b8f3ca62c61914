import { helpers, typeConverter } from './cpp.js';

export default {
  input: '../quick-start/openapi.yaml',
  output: 'generated',
  template: { templates: ['api.hpp.eta'], data: { namespace: 'api' }, helpers, typeConverter },
};
