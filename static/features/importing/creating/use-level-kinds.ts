import { useQueries } from '@tanstack/react-query';
import { useState } from 'react';
import type { ScreenField } from '../../../../src/contract/editing';
import type { Ref } from '../../../../src/contract/issues';
import { invoke } from '../../../forge/bridge';
import { type Drafts, readDrafts } from '../../editing/drafts';
import { STEADY } from '../../editing/screens';
import type { Kind } from './create-rows';

export const FOLDER: Ref = { id: 'folder', name: 'Keep as folders' };
const EVERYDAY_TYPE = /^(story|task)$/i;

interface Picked {
  project?: Ref;
  type?: Ref;
  drafts?: Drafts;
}

/** What the rows without keys at one depth are to become. */
export interface Level {
  depth: number;
  project: Ref | undefined;
  types: Ref[];
  type: Ref | undefined;
  /** Those that Jira requires. */
  fields: ScreenField[];
  drafts: Drafts;
  kind: Kind | undefined;
  isReady: boolean;
  error: Error | null;
  pick: (picked: Picked) => void;
}

/** A level takes the project of the one above. Three levels from the top suggest epics, stories and subtasks. */
export function useLevelKinds(lensId: string, depths: number[]): Level[] {
  const [picked, setPicked] = useState<Record<number, Picked | undefined>>({});
  const projects = depths.map((_, at) =>
    depths
      .slice(0, at + 1)
      .map((depth) => picked[depth]?.project)
      .findLast(Boolean),
  );
  const lists = useQueries({
    queries: projects.map((project, at) => ({
      ...STEADY,
      queryKey: ['import-types', at, project?.id],
      enabled: project !== undefined,
      queryFn: () => invoke('listIssueTypes', { lensId, projectId: project?.id ?? '' }),
    })),
  });
  const types = depths.map((depth, at) => {
    const all = lists[at]?.data?.types ?? [];
    const wanted = picked[depth]?.type;
    const level = depths[0] === 0 && depths.length > 1 && depths.length < 4 && depth < 3 ? 1 - depth : 0;
    const fitting = all.filter((type) => type.level === level);
    const usual =
      fitting.find(({ name }) => EVERYDAY_TYPE.test(name)) ??
      fitting[0] ??
      all.find(({ subtask }) => !subtask);
    return wanted?.id === FOLDER.id ? FOLDER : (all.find(({ name }) => name === wanted?.name) ?? usual);
  });
  const screens = useQueries({
    queries: types.map((type, at) => ({
      ...STEADY,
      queryKey: ['import-screen', at, projects[at]?.id, type?.id],
      enabled: type !== undefined && type !== FOLDER,
      queryFn: () =>
        invoke('getCreateScreen', { lensId, projectId: projects[at]?.id ?? '', typeId: type?.id ?? '' }),
    })),
  });
  return depths.map((depth, at) => {
    const [project, type, fields] = [projects[at], types[at], screens[at]?.data?.fields];
    const drafts = picked[depth]?.drafts ?? {};
    const screen = fields && readDrafts(fields, drafts);
    const kind = project &&
      type &&
      screen && { projectId: project.id, typeId: type.id, screen: fields.length > 0 ? screen : undefined };
    return {
      depth,
      project,
      type,
      drafts,
      kind,
      types: [...(lists[at]?.data?.types ?? []), FOLDER],
      fields: fields ?? [],
      isReady: type === FOLDER || kind !== undefined,
      error: lists[at]?.error ?? screens[at]?.error ?? null,
      pick: (more) => setPicked((all) => ({ ...all, [depth]: { ...all[depth], ...more } })),
    };
  });
}
