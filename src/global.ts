import library from './index.ts';
import { install } from './install.ts';

install(library);
