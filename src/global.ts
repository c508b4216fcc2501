import { install } from './api/install.ts';
import library from './index.ts';

install(library);
