import { skipToken, useQuery } from '@tanstack/react-query';
import type { ScreenField } from '../../../src/contract/editing';
import type { Issue, Ref } from '../../../src/contract/issues';
import { invoke } from '../../forge/bridge';
import { asRef } from '../../ui/field-values';
import type { Birthplace } from './birthplace';
import { STEADY } from '../editing/screens';

const EVERYDAY_TYPE = /^(story|task)$/i;

const levelOf = (issue: Issue | undefined): number | undefined => asRef(issue?.fields.issuetype)?.level;

interface CreateScreen {
  project: Ref | undefined;
  types: Ref[];
  type: (Ref & { subtask: boolean }) | undefined;
  /** Absent until Jira has said which are required. */
  fields: ScreenField[] | undefined;
  isLoading: boolean;
  error: Error | null;
}

/** The project and type that were picked, or else those of the issues around, and what Jira requires for them. */
export function useCreateScreen(
  lensId: string,
  { neighbour, parent, child }: Birthplace,
  picked: { project?: Ref; type?: Ref },
  mustBeChild: boolean,
): CreateScreen {
  const query = (neighbour ?? parent ?? child)?.key.split('-')[0] ?? '';
  const projects = useQuery({
    ...STEADY,
    queryKey: ['creatable-projects', query],
    queryFn: async () => (await invoke('searchCreatableProjects', { lensId, query })).projects,
  });
  const project = picked.project ?? projects.data?.find(({ key }) => !query || key === query);

  const projectId = project?.id;
  const listed = useQuery({
    ...STEADY,
    queryKey: ['issue-types', projectId],
    queryFn: projectId ? () => invoke('listIssueTypes', { lensId, projectId }) : skipToken,
  });
  const all = (listed.data?.types ?? []).filter(({ subtask }) => !subtask || parent);
  // Jira takes as a child only an issue one level down.
  const fitting = all.filter(({ level }) => level + 1 === levelOf(parent));
  const types = mustBeChild && fitting.length > 0 ? fitting : all;
  const type =
    types.find(({ name }) => name === picked.type?.name) ??
    types.find(({ level }) => level - 1 === levelOf(child)) ??
    types.find(({ name }) => name === asRef(neighbour?.fields.issuetype)?.name) ??
    types.find(({ name }) => EVERYDAY_TYPE.test(name)) ??
    types[0];

  const typeId = type?.id;
  const screen = useQuery({
    ...STEADY,
    queryKey: ['create-screen', projectId, typeId],
    queryFn: projectId && typeId ? () => invoke('getCreateScreen', { lensId, projectId, typeId }) : skipToken,
  });
  return {
    project,
    types,
    type,
    fields: screen.data?.fields,
    isLoading: projects.isLoading || listed.isLoading || screen.isLoading,
    error: projects.error ?? listed.error ?? screen.error,
  };
}
