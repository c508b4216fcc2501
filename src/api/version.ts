// The build keeps only this field of the manifest.
export { version } from '../../package.json';
