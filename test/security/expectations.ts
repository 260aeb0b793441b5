import { issueIdsOf } from '../../src/core/outline/blocks';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { issue } from '../support/small-site';

/** What each sample call acts on: a lens of `ann`'s with a folder and an issue that the caller sees. */
export interface Scene {
  lensId: string;
  folderId: string;
  issueKey: string;
  /** Calls a resolver on the lens as the person under test, for what a sample needs first. */
  prepare: (name: string, payload?: object) => Promise<{ data?: Record<string, never> }>;
  /** The same as the owner. */
  asOwner: (name: string, payload?: object) => Promise<{ data?: Record<string, never> }>;
}

export type Need = 'account' | 'view' | 'edit' | 'control' | 'owner' | 'admin';

type Sample = object | ((scene: Scene) => object | Promise<object>);

const folder = ({ folderId }: Scene) => ({ rowIds: [folderId] });
const generator = async ({ asOwner, folderId }: Scene) => ({
  rowId: (
    await asOwner('addGenerator', {
      parentId: folderId,
      config: { type: 'jql', jql: 'project = APP AND status = Done' },
    })
  ).data.rowId,
});
const ofIssue = ({ issueKey }: Scene) => ({ issueId: issue(issueKey).id });
const staged = async ({ prepare }: Scene) => ({
  partIds: [(await prepare('stageImport', { rows: [{ depth: 0, folder: 'Imported' }] })).data.partId],
});
const storyIn =
  (projectId: string) =>
  async ({ asOwner }: Scene) => ({
    projectId,
    typeId: (await asOwner('listIssueTypes', { projectId })).data.types.find(({ name }) => name === 'Story')
      .id,
  });
const pair = async ({ asOwner, issueKey }: Scene) => {
  const { id: typeId } = (await asOwner('listIssueTypes', { projectId: '100' })).data.types.find(
    ({ name }) => name === 'Story',
  );
  const { key } = (await asOwner('createIssue', { projectId: '100', typeId, summary: 'Next', place: {} }))
    .data;
  return { from: issueKey, to: key };
};
const baseline = async ({ asOwner }: Scene) => {
  await asOwner('saveBaseline', { baselineId: 'baseline-1', name: 'Agreed' });
  return { baselineId: 'baseline-1' };
};
const trashed = async ({ asOwner }: Scene) => (await asOwner('deleteLens'), {});

/**
 * For every resolver: who may call it, and a payload that succeeds for them. `lensId` is added. The access matrix
 * and the leak test both call each of these, and fail for a resolver that is missing here.
 */
export const expectations: Record<string, [Need, Sample]> = {
  createLens: ['account', { name: 'New' }],
  listLenses: ['account', {}],
  listTrash: ['account', {}],
  searchIssues: ['account', { query: 'summary' }],
  recheckAccess: ['account', {}],
  listAnnouncements: ['account', {}],
  dismissAnnouncement: ['account', { id: 'none' }],
  stageImport: ['account', { rows: [{ depth: 0, key: 'APP-1' }] }],
  importLens: ['account', async (scene) => ({ name: 'Imported', views: [], ...(await staged(scene)) })],
  findInLenses: ['account', ofIssue],
  listFields: ['account', {}],
  previewJql: ['account', { jql: 'summary ~ summary' }],
  getJqlVocabulary: ['account', {}],
  suggestJqlValues: ['account', { field: 'project', typed: '' }],
  listLinkTypes: ['account', {}],
  searchSources: ['account', { type: 'project', query: '' }],
  createLensFrom: ['account', { name: 'From', jql: 'project = APP' }],

  openLens: [
    'view',
    { since: 0, fields: ['parent', 'issuelinks', 'labels', 'components', 'subtasks', 'aggregatetimespent'] },
  ],
  loadIssues: [
    'view',
    async ({ prepare, issueKey }) => {
      const { data } = await prepare('openLens');
      const [{ ticket, hash }] = data?.outline ?? [{ ticket: '' }];
      const issueIds = data ? issueIdsOf(data.blocks[hash]) : [issue(issueKey).id];
      return {
        openedAt: data?.openedAt ?? 0,
        fields: data?.fields.map(({ id }) => id),
        blocks: [{ issueIds, ticket }],
      };
    },
  ],
  followLens: [
    'view',
    async ({ prepare }) => {
      const { data } = await prepare('openLens', { follow: {} });
      const { cursor = '', shown = '' } = data?.following ?? {};
      return { since: data?.openedAt ?? 0, have: [], cursor, shown };
    },
  ],
  saveExpansion: ['view', { level: 2, toggled: [] }],
  refreshLens: ['view', {}],
  watchLens: ['view', {}],
  saveOwnView: ['view', { viewId: 'standard', config: STANDARD_VIEW }],
  exportLens: ['view', {}],
  getFullText: ['view', (scene) => ({ ...ofIssue(scene), field: 'description' })],
  setFavourite: ['view', { favourite: true }],
  duplicateLens: ['view', { name: 'Copy' }],

  updateLens: ['edit', { name: 'Renamed' }],
  addFolder: ['edit', { name: 'Added' }],
  renameFolder: ['edit', ({ folderId }) => ({ rowId: folderId, name: 'Renamed' })],
  addIssues: ['edit', ({ issueKey }) => ({ keys: [issueKey] })],
  addGenerator: ['edit', ({ folderId }) => ({ parentId: folderId, config: { type: 'children' } })],
  updateGenerator: ['edit', async (scene) => ({ ...(await generator(scene)), paused: true })],
  getGenerator: ['edit', generator],
  createView: ['edit', { name: 'View', config: STANDARD_VIEW }],
  updateView: ['edit', { viewId: 'standard', version: 0, name: 'Renamed' }],
  setDefaultView: ['edit', { viewId: 'standard' }],
  deleteView: [
    'edit',
    async ({ asOwner }) => ({
      viewId: (await asOwner('createView', { name: 'Spare', config: STANDARD_VIEW })).data.id,
    }),
  ],
  updateIssue: ['edit', ({ issueKey }) => ({ issueKey, fields: { labels: ['set'] } })],
  relinkIssues: [
    'edit',
    async (scene) => {
      const [{ id: typeId }] = (await scene.asOwner('listLinkTypes')).data.linkTypes;
      const { issueId } = ofIssue(scene);
      return { changes: [{ issueId, add: { typeId, fromId: issueId, toId: issue('APP-2').id } }] };
    },
  ],
  rankIssues: ['edit', (scene) => ({ issues: [ofIssue(scene)], side: 'after', anchorId: issue('APP-2').id })],
  changeIssues: [
    'edit',
    (scene) => ({
      changes: [{ ...ofIssue(scene), sets: [{ field: 'summary', value: 'Changed' }] }],
      fields: ['parent', 'issuelinks'],
    }),
  ],
  editIssues: [
    'edit',
    (scene) => ({
      field: 'summary',
      edits: [{ ...ofIssue(scene), value: 'Edited' }],
      fields: ['parent', 'issuelinks'],
    }),
  ],
  getEditScreen: ['edit', ofIssue],
  listTransitions: ['edit', ofIssue],
  searchOptions: ['edit', (scene) => ({ ...ofIssue(scene), field: 'assignee', type: 'user', query: '' })],
  searchCreatableProjects: ['edit', { query: '' }],
  listIssueTypes: ['edit', { projectId: '100' }],
  getCreateScreen: ['edit', storyIn('100')],
  createIssue: [
    'edit',
    async (scene) => ({ ...(await storyIn('100')(scene)), summary: 'Created', place: {} }),
  ],
  createIssues: [
    'edit',
    async (scene) => ({
      issues: [{ ...(await storyIn('100')(scene)), requestId: 'imported-1', summary: 'Created' }],
    }),
  ],
  importRows: ['edit', staged],
  moveRows: ['edit', folder],
  arrangeRows: ['edit', (scene) => ({ moves: [folder(scene)] })],
  removeRows: [
    'edit',
    async ({ asOwner }) => ({ rowIds: [(await asOwner('addFolder', { name: 'Spare' })).data.rowId] }),
  ],
  undo: ['edit', async ({ prepare }) => (await prepare('addFolder', { name: 'Undone' }), {})],
  redo: [
    'edit',
    async ({ prepare }) => (await prepare('addFolder', { name: 'Redone' }), await prepare('undo'), {}),
  ],

  getPlan: ['view', {}],
  exportPlan: ['view', {}],
  getBaseline: ['view', baseline],
  setPlanSettings: ['edit', { endField: 'duedate', linkTypes: ['Blocks'] }],
  setCalendar: ['edit', { weekdays: [1, 2, 3, 4], holidays: ['2027-01-01'] }],
  setDependency: ['edit', async (scene) => ({ ...(await pair(scene)), type: 'SS', lag: 2 })],
  removeDependency: ['edit', pair],
  setMilestone: ['edit', { milestoneId: 'milestone-1', name: 'Launch', date: '2027-03-01' }],
  removeMilestone: ['edit', { milestoneId: 'milestone-1' }],
  saveBaseline: ['edit', { baselineId: 'baseline-2', name: 'Revised' }],
  deleteBaseline: ['edit', baseline],
  importPlan: ['edit', { dependencies: [{ from: 'APP-1', to: 'APP-2', type: 'FF', lag: 1 }] }],

  grantAccess: ['control', { granteeType: 'group', granteeId: 'g-leads', level: 'view' }],
  revokeAccess: ['control', { granteeType: 'group', granteeId: 'g-leads' }],
  listGrants: ['control', {}],
  searchGrantees: ['control', { query: 'de' }],
  checkPerson: ['control', { accountId: 'bob' }],
  discardBlockedRows: ['control', {}],
  listAudit: ['control', {}],
  listHistory: ['control', {}],
  restoreRemoval: [
    'control',
    async ({ asOwner }) => {
      await asOwner('removeRows', { rowIds: [(await asOwner('addFolder', { name: 'Spare' })).data.rowId] });
      return { entryId: (await asOwner('listHistory')).data.entries[0].id };
    },
  ],
  deleteLens: ['control', {}],
  restoreLens: ['control', trashed],
  purgeLens: ['control', trashed],

  transferLens: ['owner', { ownerId: 'cat' }],

  listAllLenses: ['admin', {}],
  searchOwners: ['admin', { query: 'de' }],
  transferLenses: ['admin', ({ lensId }) => ({ lensIds: [lensId], ownerId: 'cat' })],
  takeOverLens: ['admin', {}],
  getHealth: ['admin', {}],
  resync: ['admin', {}],
  listSiteAudit: ['admin', {}],
  listPostedAnnouncements: ['admin', {}],
  postAnnouncement: ['admin', { message: 'Hello' }],
  removeAnnouncement: ['admin', { id: 'none' }],
  getSettings: ['admin', {}],
  setOutageSetting: ['admin', { showUnverifiedInOutage: false }],
};

/** Resolvers after which the lens is gone or someone else's. */
export const ENDS_THE_LENS = [
  'deleteLens',
  'restoreLens',
  'purgeLens',
  'transferLens',
  'transferLenses',
  'takeOverLens',
];

export async function samplePayload(name: string, scene: Scene) {
  const [, sample] = expectations[name];
  return { lensId: scene.lensId, ...(typeof sample === 'function' ? await sample(scene) : sample) };
}
