import { z } from 'zod';
import { fieldsOf } from '../fields/catalogue';
import type { Field } from '../fields/field';
import { Edit, readEdit } from '../fields/read-edit';
import type { Editing } from '../fields/read-input';
import { renderIssue, selectFields } from '../fields/render-issue';
import { metaByField, screenFields } from '../fields/screens';
import { statusShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { childrenOf, held, isSubtask, type Issue, projectOf } from '../site/site';
import { type Transition, transitionsFrom } from '../site/workflow';
import {
  bodyOf,
  type Call,
  expansions,
  READ_WORK,
  route,
  type Route,
  visibleIssue,
  WRITE_WORK,
} from './route';

const Transit = Edit.extend({ transition: z.object({ id: z.string() }) });

function open(call: Call): { issue: Issue; editing: Editing; mayEdit: boolean } {
  const issue = visibleIssue(call, call.params[0]);
  const project = projectOf(call.site, issue);
  return {
    issue,
    editing: { ...call, project, type: issue.type },
    mayEdit: call.viewer.has('edit', project, issue),
  };
}

const screenOf = ({ site }: Call, { requires }: Transition): Field[] =>
  requires.map((id) => held(fieldsOf(site), id));

export const editIssueRoutes: Route[] = [
  route('GET issue/{issueIdOrKey}/editmeta', READ_WORK, (call) => {
    const { editing, mayEdit } = open(call);
    return { body: { fields: metaByField(mayEdit ? screenFields(editing) : [], editing) }, objects: 1 };
  }),

  route('PUT issue/{issueIdOrKey}?returnIssue&notifyUsers', WRITE_WORK, (call) => {
    const { issue, editing, mayEdit } = open(call);
    if (!mayEdit) throw new JiraError(400, 'You do not have permission to edit issues in this project.');
    if (call.query.get('notifyUsers') === 'false' && !call.viewer.has('admins', editing.project)) {
      throw new JiraError(
        403,
        'To discard the user notification either admin or project admin permissions are required.',
      );
    }
    const part = readEdit(bodyOf(call, Edit), screenFields(editing), editing, issue);
    const subtasks = childrenOf(call.site, issue.id).filter((child) => isSubtask(call.site, child));
    const inherited = Object.entries(part).filter(([name]) => name === 'sprints' || name === 'security');
    const seen = call.write({
      issues: [
        { ...part, id: issue.id },
        ...subtasks.map(({ id }) => ({ ...Object.fromEntries(inherited), id })),
      ],
    });
    if (call.query.get('returnIssue') !== 'true') return { status: 204 };
    return { body: renderIssue(held(seen.site.issues, issue.id), selectFields(seen.site, ['*all']), seen) };
  }),

  route('GET issue/{issueIdOrKey}/transitions?expand&transitionId', READ_WORK, (call) => {
    const { issue, editing, mayEdit } = open(call);
    const withFields = expansions(call, 'transitions.fields').length > 0;
    const transitions = (mayEdit ? transitionsFrom(call.site, editing.project, issue.status) : [])
      .filter(({ id }) => id === (call.query.get('transitionId') ?? id))
      .map((transition) => ({
        id: transition.id,
        name: transition.to,
        to: statusShape(call.site, transition.to),
        hasScreen: transition.requires.length > 0,
        isAvailable: true,
        fields: withFields ? metaByField(screenOf(call, transition), editing) : undefined,
      }));
    return { body: { transitions }, objects: transitions.length };
  }),

  route('POST issue/{issueIdOrKey}/transitions', WRITE_WORK, (call) => {
    const { issue, editing, mayEdit } = open(call);
    const asked = bodyOf(call, Transit);
    const valid = mayEdit ? transitionsFrom(call.site, editing.project, issue.status) : [];
    const transition = valid.find(({ id }) => id === asked.transition.id);
    if (!transition)
      throw new JiraError(400, `Transition id '${asked.transition.id}' is not valid for this issue.`);
    const screen = screenOf(call, transition);
    call.write({
      issues: [{ ...readEdit(asked, screen, editing, issue, screen), id: issue.id, status: transition.to }],
    });
    return { status: 204 };
  }),
];
