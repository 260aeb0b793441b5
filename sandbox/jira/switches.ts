/** Behaviours of Jira Cloud that no source confirms. The app must be right with each set either way. */
export const defaultSwitches = {
  permissionCheckHonoursSecurity: false,
  permissionCheckPassesBlocked: true,
  appSeesSecuredIssues: true,
  appMayReadRoles: true,
  roleRefusalStatus: 401,
  appMayCheckOthers: true,
  asUserKnowsAdminister: true,
  asUserWritesAreSelfGenerated: true,
  missingIssueFailsSearch: false,
  invalidQueryFailsSearch: false,
  parseOnlyWarnsOfProjects: true,
  jqlFunctionsTakeIds: false,
  searchAnswersNothing: false,
  searchLagSeconds: 0,
  bulkFetchTakesThousandWithLists: true,
  dataPolicyIdCap: 50,
  cascadesSendEvents: false,
};

export type Switches = typeof defaultSwitches;
