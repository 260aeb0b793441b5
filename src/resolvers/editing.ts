import type { editingCalls } from '../contract/editing';
import {
  createIssue,
  getCreateScreen,
  listIssueTypes,
  searchCreatableProjects,
} from '../services/editing/create-issue';
import { changeIssues, editIssues, updateIssue } from '../services/editing/edit-issues';
import { getEditScreen, getFullText, listTransitions, searchOptions } from '../services/editing/screens';
import { forLens, type Resolvers } from './declare';

export const editingResolvers: Resolvers<typeof editingCalls> = {
  updateIssue: forLens('edit', updateIssue),
  editIssues: forLens('edit', editIssues),
  changeIssues: forLens('edit', changeIssues),
  getEditScreen: forLens('edit', async (access, { issueId }) => ({
    fields: await getEditScreen(access, issueId),
  })),
  getFullText: forLens('view', getFullText),
  listTransitions: forLens('edit', async (access, { issueId }) => ({
    transitions: await listTransitions(access, issueId),
  })),
  searchOptions: forLens('edit', async (access, payload) => ({
    options: await searchOptions(access, payload),
  })),
  searchCreatableProjects: forLens('edit', async ({ accountId }, { query }) => ({
    projects: await searchCreatableProjects(accountId, query),
  })),
  listIssueTypes: forLens('edit', async ({ accountId }, { projectId }) => ({
    types: await listIssueTypes(accountId, projectId),
  })),
  getCreateScreen: forLens('edit', async ({ accountId }, { projectId, typeId }) => ({
    fields: await getCreateScreen(accountId, projectId, typeId),
  })),
  createIssue: forLens('edit', createIssue),
};
