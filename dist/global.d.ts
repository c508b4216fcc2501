import './global.cjs';
