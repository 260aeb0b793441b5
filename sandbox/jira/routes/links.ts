import { z } from 'zod';
import { linkTypeShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { held, type Issue, linksOf, projectOf } from '../site/site';
import { bodyOf, type Call, route, type Route, visibleIssue, WRITE_WORK } from './route';

const MOST_LINKS = 2_000;

const End = z.strictObject({ id: z.string().optional(), key: z.string().optional() });
const NewLink = z.strictObject({
  type: z.strictObject({ id: z.string().optional(), name: z.string().optional() }),
  inwardIssue: End,
  outwardIssue: End,
});

const mayLink = ({ site, viewer }: Call, issue: Issue): boolean =>
  viewer.has('link', projectOf(site, issue), issue);

export const linkRoutes: Route[] = [
  route('POST issueLink', WRITE_WORK, (call) => {
    const { type, inwardIssue, outwardIssue } = bodyOf(call, NewLink);
    // Against what the names suggest, the inward issue is the one that blocks.
    const from = visibleIssue(call, inwardIssue.id ?? inwardIssue.key);
    const to = visibleIssue(call, outwardIssue.id ?? outwardIssue.key);
    const known = [...call.site.linkTypes.values()].find(
      (one) => linkTypeShape(one).id === type.id || one.name === type.name,
    );
    if (!known) throw new JiraError(404, `No issue link type with name '${type.name ?? type.id}' found.`);
    if (!mayLink(call, from)) throw new JiraError(404, `No Link Issue Permission for issue '${from.key}'`);
    if (from === to) throw new JiraError(400, 'You cannot link an issue to itself.');
    if ([from, to].some(({ id }) => linksOf(call.site, id).length >= MOST_LINKS))
      throw new JiraError(413, `An issue cannot have more than ${MOST_LINKS} links.`);
    call.write({ links: [{ type: known.name, from: from.key, to: to.key }] });
    return { status: 201 };
  }),

  route('DELETE issueLink/{linkId}', WRITE_WORK, (call) => {
    const [linkId = ''] = call.params;
    if (!/^\d+$/.test(linkId)) throw new JiraError(400, `The issue link id '${linkId}' is invalid.`);
    const link = [...call.site.links.values()].find(({ id }) => id === linkId);
    const [from, to] = link ? [link.fromId, link.toId].map((id) => held(call.site.issues, id)) : [];
    if (!link || !from || !to || !call.viewer.sees(from) || !call.viewer.sees(to))
      throw new JiraError(404, `No issue link with id '${linkId}' exists.`);
    if (!mayLink(call, from) && !mayLink(call, to))
      throw new JiraError(404, 'You do not have the permission to delete this link.');
    call.write({ deleteLinks: [{ type: link.type, from: from.key, to: to.key }] });
    return { status: 204 };
  }),
];
