export { resolve } from './resolvers/registry';
export { setUp, upkeep } from './triggers/lifecycle';
