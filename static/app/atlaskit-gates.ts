/**
 * The build puts this in place of Atlaskit's feature gate client. Only Atlassian's own products can start that
 * client, and until it is started it gives these same answers.
 */
export default {
  initializeCompleted: (): boolean => false,
  checkGate: (): boolean => false,
  getExperimentValue: <Value>(_experiment: string, _parameter: string, fallback: Value): Value => fallback,
};
