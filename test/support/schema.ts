import Ajv from 'ajv/dist/2020';
import {toJsonSchema} from 'optwright/generate';

export const fitsSchema = (config, data) =>
  new Ajv({strict: true, allowUnionTypes: true}).validate(toJsonSchema(config), data);
