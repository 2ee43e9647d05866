export const id = 703;
export const ids = [703];
export const modules = {

/***/ 7423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ issueLookup),
/* harmony export */   y: () => (/* binding */ restOfList)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);


/** Any fields of one issue, whose type is `read`'s to declare. Nothing, if the number is not an issue's. */
const issueLookup = (repo, number, fields, read) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(repo, `issue(number: ${number}) { ${fields} }`)],
    needs: 'issues: read',
    tolerate: (error) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .notFound */ .mX)(error) && error.path?.length === 2,
    read([answer]) {
        const { issue } = answer;
        return issue === null ? undefined : read(issue);
    },
});
/** One of an issue's lists to its end, given its first page and the field that asks for a later one. */
const restOfList = (github, repo, number, first, field) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .allNodes */ .Bq)(first, (cursor) => {
    const only = (issue) => Object.values(issue)[0];
    return (0,_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .askFor */ .dq)(github, issueLookup(repo, number, field(cursor), only), `read the rest of #${number}`);
});


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ filterArguments),
/* harmony export */   Hs: () => (/* binding */ numbersLookup),
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   NX: () => (/* binding */ unlistedAfter),
/* harmony export */   Nl: () => (/* binding */ addLabels),
/* harmony export */   Oq: () => (/* binding */ filteredLookup),
/* harmony export */   du: () => (/* binding */ listingLookup),
/* harmony export */   jf: () => (/* binding */ numbersAfter),
/* harmony export */   pU: () => (/* binding */ unlistedLookup)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4233);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1697);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9320);







const SUMMARY = `number createdAt author ${_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTOR */ .W1} state labels(first: 100) { nodes { name } }
  body userContentEdits(last: 1) { nodes { diff deletedAt } }`;
const NEWEST_FIRST = 'orderBy: { field: CREATED_AT, direction: DESC }';
/** How many numbers one request reads. A run of this many deleted issues or discussions would hide later issues. */
const WINDOW = 50;
function issueSummaryOf(node) {
    const { number, createdAt, author, state, labels, body = '', userContentEdits } = node;
    const first = userContentEdits?.nodes.find(({ deletedAt }) => deletedAt === null);
    return {
        number,
        at: createdAt,
        author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .personOf */ .Re)(author),
        open: state === 'OPEN',
        labels: labels?.nodes.map(({ name }) => name) ?? [],
        firstBody: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(first?.diff ?? body),
    };
}
/** The newest issues that GitHub lists so far. */
function listingLookup(repo, size, cursor) {
    const newest = (list) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, `list: ${list}(first: 1, ${NEWEST_FIRST}) { nodes { number } }`);
    const issues = `issues(first: ${size}, ${NEWEST_FIRST}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE_INFO */ .nW} nodes { ${SUMMARY} } }`;
    return {
        fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, `list: ${issues}`), newest('pullRequests'), newest('discussions')],
        needs: 'issues: read',
        // The other two lists only save requests, and the token may not be allowed them.
        tolerate: (error) => !String(error.path?.[0]).endsWith('_0'),
        read(answers) {
            const lists = answers;
            const { nodes, pageInfo } = lists[0].list;
            const highest = Math.max(...lists.map((answer) => answer?.list.nodes[0]?.number ?? 0));
            return {
                issues: nodes.map(issueSummaryOf),
                highest,
                cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
            };
        },
    };
}
const filterArguments = ({ label, openOnly }) => `${label ? `, labels: [${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(label)}]` : ''}${openOnly ? ', states: OPEN' : ''}`;
/** The listed issues that fit a filter, those changed last first. Without `size`, all of them. */
function filteredLookup(github, repo, filter, size) {
    const order = 'orderBy: { field: UPDATED_AT, direction: DESC }';
    const list = (cursor) => `issues(first: ${size ?? 100}, ${size ? order : NEWEST_FIRST}${filterArguments(filter)}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .after */ .Pl)(cursor)}) {
      ${_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE_INFO */ .nW} nodes { ${SUMMARY} } }`;
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .pagedPart */ .j)(github, repo, 'issues: read', list, () => size !== undefined);
    return (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .inRepo */ .u)(repo, { ...part, read: async (node) => (await part.read(node)).map(issueSummaryOf) });
}
/** The issues among some numbers, and the highest of those numbers that anything has taken. */
function numbersLookup(repo, numbers) {
    const field = (number) => `n${number}: issueOrPullRequest(number: ${number}) { ... on Issue { ${SUMMARY} } }`;
    return {
        fields: numbers.length > 0 ? [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, numbers.map(field).join(' '))] : [],
        needs: 'issues: read',
        // A pull request that the token may not read still takes its number.
        tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .isMissingOrForbidden */ .zg,
        read([answer], errors) {
            const nodes = answer;
            const free = new Set(errors.filter(_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .notFound */ .mX).map((error) => error.path?.[1]));
            return {
                issues: numbers
                    .flatMap((number) => nodes[`n${number}`] ?? [])
                    .filter((node) => node.number)
                    .map(issueSummaryOf),
                highest: Math.max(0, ...numbers.filter((number) => !free.has(`n${number}`))),
            };
        },
    };
}
const numbersAfter = (number, amount = WINDOW) => Array.from({ length: Math.max(amount, 0) }, (_, at) => number + 1 + at);
/** The issues that lists do not show yet, read by number from the newest listed issue to the very end. */
function unlistedLookup(github, repo, { issues, highest }) {
    // A pull request can be listed before an issue with a slightly lower number. An issue more than `WINDOW` numbers
    // below it has had time to be listed.
    return onwardLookup(github, repo, Math.max(issues[0]?.number ?? 0, highest - WINDOW), highest);
}
/** Every issue with a number above this one. */
const unlistedAfter = (github, repo, number) => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, onwardLookup(github, repo, number, number), 'look for the newest issues');
/** The issues above `start`, read on past the highest number known to be `taken` until the numbers run out. */
function onwardLookup(github, repo, start, taken) {
    const lookup = numbersLookup(repo, numbersAfter(start, taken - start + WINDOW));
    return {
        ...lookup,
        async read(answers, errors) {
            const found = await lookup.read(answers, errors);
            const highest = Math.max(found.highest, taken);
            if (highest <= taken + WINDOW / 2)
                return { issues: found.issues, highest };
            const rest = await unlistedAfter(github, repo, highest);
            return { issues: [...found.issues, ...rest.issues], highest: rest.highest };
        },
    };
}
/** Not idempotent: call it through `GitHub.once`. */
async function createIssue(github, repo, draft) {
    const call = { to: 'open an issue', needs: 'issues: write' };
    const create = (fields) => github.rest('POST /repos/{owner}/{repo}/issues', { ...repo, ...fields }, call);
    const made = await create(draft).catch((error) => {
        // One assignee who has left since they were checked fails the whole call.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 422) && draft.assignees?.length)
            return create({ ...draft, assignees: [] });
        throw error;
    });
    // Whatever looks for the issue by its labels would miss it.
    if (made.labels.length === 0 && draft.labels.length > 0)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H('missing_permission', `GitHub dropped the labels of #${made.number}, as ${made.user.login} cannot write here. Close it, and give a token whose account has write access.`);
    const author = { login: made.user.login, id: made.user.id };
    return {
        number: made.number,
        nodeId: made.node_id,
        url: made.html_url,
        title: draft.title,
        body: draft.body,
        author,
        at: made.created_at,
        open: true,
        labels: made.labels.map(({ name, node_id: nodeId }) => ({ name, nodeId })),
        revisions: [{ id: _state_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .FIRST_REVISION */ .t5, author, text: draft.body }],
    };
}
/** GitHub creates those that do not exist. */
async function addLabels(github, repo, number, labels) {
    const call = { to: `label #${number}`, needs: 'issues: write', idempotent: true };
    await github.rest('POST /repos/{owner}/{repo}/issues/{number}/labels', { ...repo, number, labels }, call);
}


/***/ }),

/***/ 9320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ pagedPart),
/* harmony export */   u: () => (/* binding */ inRepo)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);

const inRepo = (repo, part) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(repo, part.fields)],
    needs: part.needs,
    read: ([answer]) => part.read(answer),
});
/** One of a repository's lists, read to its end or until a page is `enough`. */
function pagedPart(github, repo, needs, list, enough = () => false) {
    const ended = (page) => enough(page.nodes) ? { ...page, pageInfo: { hasNextPage: false, endCursor: null } } : page;
    return {
        fields: `list: ${list()}`,
        needs,
        read: (node) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .allNodes */ .Bq)(ended(node.list), async (cursor) => {
            const query = `query { ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(repo, `list: ${list(cursor)}`)} }`;
            const call = { to: 'read the rest of a list', needs };
            return ended((await github.query(query, {}, call)).data.repository.list);
        }),
    };
}


/***/ }),

/***/ 3191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ BARE_ISSUE),
/* harmony export */   He: () => (/* binding */ WHOLE_HISTORY),
/* harmony export */   Hi: () => (/* binding */ logField),
/* harmony export */   Ho: () => (/* binding */ bareCommentOf),
/* harmony export */   IH: () => (/* binding */ timelineItemOf),
/* harmony export */   T3: () => (/* binding */ issueFields),
/* harmony export */   XW: () => (/* binding */ BARE_COMMENT),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   rN: () => (/* binding */ bareIssueOf),
/* harmony export */   v1: () => (/* binding */ issueOf),
/* harmony export */   vm: () => (/* binding */ commentOf)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);



/** What Docket asks about an issue, beside how it reads the answer. */
/** GitHub keeps the first revision and the latest 99. */
const WHOLE_HISTORY = 100;
const BARE_COMMENT = `id fullDatabaseId createdAt body author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1}`;
const COMMENT_FIELDS = `${BARE_COMMENT} lastEditedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1}
  userContentEdits(last: 1) { nodes { diff deletedAt } } reactionGroups { content viewerHasReacted }`;
const historyField = (depth) => `userContentEdits(first: ${depth}) { totalCount nodes { id diff deletedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} } }`;
const BARE_ISSUE = `id number url title body state createdAt author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} labels(first: 100) { nodes { id name } }`;
const issueFields = (depth) => `${BARE_ISSUE} editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} repository { id databaseId } ${historyField(depth)}`;
const logField = (cursor, size = 100) => `timelineItems(first: ${size}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)},
    itemTypes: [ISSUE_COMMENT, CLOSED_EVENT, REOPENED_EVENT, COMMENT_DELETED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW}
    nodes {
      __typename
      ... on IssueComment { ${COMMENT_FIELDS} }
      ... on ClosedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} stateReason closer { __typename } }
      ... on ReopenedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }
      ... on CommentDeletedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} deletedCommentAuthor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }
    }
  }`;
const bareIssueOf = (node) => ({
    number: node.number,
    nodeId: node.id,
    url: node.url,
    title: node.title,
    body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(node.body),
    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.author),
    labels: (node.labels?.nodes ?? []).map(({ id, name }) => ({ name, nodeId: id })),
});
const issueOf = (node) => ({
    ...bareIssueOf(node),
    repository: { id: node.repository.databaseId, nodeId: node.repository.id },
    at: node.createdAt,
    open: node.state === 'OPEN',
    ...historyOf(node),
});
/** Null for a revision that was erased. */
const textOf = (edit) => edit && edit.deletedAt === null && edit.diff !== null ? (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(edit.diff) : null;
function historyOf({ userContentEdits: history, body, author, editor, }) {
    if (!history?.nodes.length) {
        // An edited body with no history to show is as good as one whose first revision was erased.
        return {
            revisions: [{ id: _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_REVISION */ .t5, author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(author), text: editor ? null : (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body) }],
        };
    }
    const revisions = history.nodes.map((edit) => ({
        id: edit.id,
        author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(edit.editor),
        text: textOf(edit),
    }));
    // The body itself is the newest revision, even if that was erased from the history.
    const [newest] = revisions;
    if (newest)
        newest.text ??= (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body);
    const first = revisions.length === history.totalCount ? revisions.pop() : undefined;
    // Once the history is full, GitHub drops the revisions just after the first, so the first is kept apart from the rest.
    return first && history.totalCount < WHOLE_HISTORY
        ? { revisions: [...revisions, { ...first, id: _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_REVISION */ .t5 }] }
        : { revisions, original: first };
}
/** As if it had no edit and no reaction. */
const bareCommentOf = (node) => ({
    kind: 'comment',
    id: Number(node.fullDatabaseId),
    nodeId: node.id,
    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.author),
    at: node.createdAt,
    body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(node.body),
    reacted: [],
});
function commentOf(node) {
    const original = textOf(node.userContentEdits?.nodes[0]);
    return {
        ...bareCommentOf(node),
        ...(node.lastEditedAt !== null && {
            edit: { by: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.editor), at: node.lastEditedAt, original },
        }),
        reacted: (node.reactionGroups ?? [])
            .filter((group) => group.viewerHasReacted)
            .map((group) => group.content),
    };
}
const CLOSE_REASONS = {
    NOT_PLANNED: 'not_planned',
    DUPLICATE: 'duplicate',
};
function timelineItemOf(node) {
    if (node.__typename === 'IssueComment')
        return commentOf(node);
    const event = { id: node.id, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.actor), at: node.createdAt };
    switch (node.__typename) {
        case 'ClosedEvent':
            return {
                kind: 'close',
                ...event,
                reason: CLOSE_REASONS[node.stateReason ?? ''] ?? 'completed',
                indirect: !!node.closer,
            };
        case 'ReopenedEvent':
            return { kind: 'reopen', ...event };
        case 'CommentDeletedEvent':
            return { kind: 'deletion', ...event, author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.deletedCommentAuthor) };
    }
}


/***/ }),

/***/ 703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ threadFields),
/* harmony export */   BF: () => (/* binding */ threadLookup),
/* harmony export */   Gf: () => (/* binding */ openState),
/* harmony export */   Mj: () => (/* binding */ labelFields),
/* harmony export */   O4: () => (/* binding */ threadsLookup),
/* harmony export */   _f: () => (/* binding */ readThreads),
/* harmony export */   uu: () => (/* binding */ threadOf),
/* harmony export */   w9: () => (/* binding */ labelsLookup),
/* harmony export */   xS: () => (/* binding */ labelsIn)
/* harmony export */ });
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9025);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5039);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9320);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3191);







/** Enough revisions for a few people's edits and a race. More are fetched when these do not settle the state. */
const USUAL_DEPTH = 8;
const threadFields = (depth = USUAL_DEPTH) => `${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .issueFields */ .T3)(depth)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .logField */ .Hi)()}`;
/** An issue with its whole log. Nothing, if the number is not an issue's. */
function threadLookup(github, repo, number, depth) {
    return (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .q)(repo, number, threadFields(depth), (node) => threadOf(github, repo, node));
}
/** With more whole threads than this, a query could run out of time. */
const THREADS_PER_REQUEST = 50;
/** Those of the numbers that are issues, in the order given. */
async function readThreads(github, repo, numbers) {
    const threads = [];
    for (const some of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)([...new Set(numbers)], THREADS_PER_REQUEST)) {
        const lookups = Object.fromEntries(some.map((at) => [`n${at}`, threadLookup(github, repo, at)]));
        const found = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .ask */ .kA)(github, lookups, { to: 'read issues' });
        threads.push(...Object.values(found).filter((thread) => thread !== undefined));
    }
    return threads;
}
/** Every listed issue that fits a filter, whole. GitHub charges by the page asked for, so the first is short. */
function threadsLookup(github, repo, filter) {
    const list = (cursor) => `issues(first: 100${(0,_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .filterArguments */ .Bo)(filter)}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) {
      ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .issueFields */ .T3)(3)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .logField */ .Hi)(undefined, 20)} } }`;
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .pagedPart */ .j)(github, repo, 'issues: read', list);
    return (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .inRepo */ .u)(repo, {
        ...part,
        async read(answer) {
            const nodes = await part.read(answer);
            const long = nodes.filter(({ timelineItems }) => timelineItems.pageInfo.hasNextPage);
            const threads = await readThreads(github, repo, long.map(({ number }) => number));
            for (const node of nodes)
                if (!long.includes(node))
                    threads.push(await threadOf(github, repo, node));
            return threads.sort((a, b) => a.number - b.number);
        },
    });
}
/** Reads the pages of the log that did not come with the issue. */
async function threadOf(github, repo, node) {
    const nodes = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .y)(github, repo, node.number, node.timelineItems, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .logField */ .Hi);
    return { ...(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .issueOf */ .v1)(node), log: nodes.map(_thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .timelineItemOf */ .IH) };
}
/**
 * The state that an issue holds, if it holds any of this format. When more of the history has to be read,
 * the issue is read afresh with it, so carry on with the one returned.
 */
async function openState(github, repo, issue, format, trust) {
    let reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readState */ .un)(issue, format, trust);
    if (reading.kind === 'short') {
        const lookup = threadLookup(github, repo, issue.number, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .WHOLE_HISTORY */ .He);
        issue = { ...issue, ...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, lookup, `read the edit history of #${issue.number}`)) };
        reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readState */ .un)(issue, format, trust);
    }
    if (reading.kind !== 'short')
        return reading.kind === 'stored' ? { ...reading, issue } : undefined;
    const kept = [...issue.revisions, ...(issue.original ? [issue.original] : [])];
    if (issue.original?.text !== null && !kept.some(({ text }) => text?.includes('<!-- docket:state ')))
        return undefined;
    throw (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .unverified */ .Qs)(issue, "a hundred later edits have pushed it out of GitHub's history.");
}
/** Fields of `Repository` that find labels by name. */
const labelFields = (names) => names.map((name, at) => `label${at}: label(name: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name)}) { id name }`).join(' ');
const labelsIn = (repositoryNode) => Object.entries(repositoryNode)
    .filter(([alias, node]) => /^label\d+$/.test(alias) && node !== null)
    .map(([, node]) => node)
    .map(({ id, name }) => ({ name, nodeId: id }));
/** Those of the named labels that exist. */
const labelsLookup = (repo, names) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, `id ${labelFields(names)}`)],
    needs: 'issues: read',
    read: ([answer]) => labelsIn(answer),
});


/***/ }),

/***/ 9025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ bodyWith),
/* harmony export */   Qs: () => (/* binding */ unverified),
/* harmony export */   jP: () => (/* binding */ firstBodyWith),
/* harmony export */   un: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8848);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4233);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4715);




/**
 * Works out an issue's state from its edit history.
 *
 * A block holds all that was written up to its base. So walk back from the newest revision, gather the blocks
 * that trusted authors wrote, and stop once the base of each has been reached. The oldest of them has then seen all
 * that came before it. Merging the others into it, in the order that they were written, gives every reader one state.
 */
function readState(issue, format, trust) {
    if (!(0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .trusts */ .i)(trust, issue.author))
        return foreign(issue, format);
    const blocks = [];
    const passed = new Set();
    for (const [index, revision] of issue.revisions.entries()) {
        passed.add(revision.id);
        if (blocks.length > 0 && blocks.every(({ base }) => passed.has(base)))
            return stored(issue, format, trust, blocks);
        const previous = issue.revisions[index + 1];
        const block = blockWrittenIn(issue, revision, previous, format, trust, blocks.length > 0);
        if (block === 'short')
            return { kind: 'short' };
        if (block === 'other')
            return { kind: 'none' };
        if (block)
            blocks.push(block);
    }
    if (issue.revisions.at(-1)?.id !== _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5)
        return { kind: 'short' };
    return blocks.length > 0 ? stored(issue, format, trust, blocks) : { kind: 'none' };
}
/** A body for this issue that holds `state`, built on the newest revision read. */
function bodyWith(text, state, issue, format, trust) {
    const place = {
        repo: issue.repository.id,
        issue: issue.number,
        base: issue.revisions[0]?.id ?? _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5,
    };
    return (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(text, (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBlock */ .nl)({ kind: format.kind, v: format.version, ...place, data: state }, trust.keys));
}
/** The body of an issue about to be made, in a repository whose highest number is `after`. */
function firstBodyWith(text, state, { repo, after }, format, trust) {
    const block = { kind: format.kind, v: format.version, repo, issue: { after }, base: null, data: state };
    return (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(text, (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBlock */ .nl)(block, trust.keys));
}
const unverified = (issue, why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('state_unverified', `The state of #${issue.number} cannot be verified: ${why}`);
const untrustedApp = (issue, login) => unverified(issue, `${login} wrote it. If that App is yours, add "${login}" to the trusted_authors input.`);
const FAULTS = {
    damaged: 'its block is damaged. Only Docket may change that line, so find the workflow that did.',
    unsigned: 'its block is not signed. Give every Docket step the same signing_key.',
    signed: 'its block is signed. Give this step the same signing_key as the others.',
    forged: 'no line of signing_key verifies its block. When you rotate keys, keep the old one on a later line.',
};
function foreign(issue, format) {
    const claimed = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .claimedKind */ .kz)((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(issue.body) ?? '');
    if (issue.author && (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .isBot */ .w2)(issue.author) && claimed === format.kind)
        throw untrustedApp(issue, issue.author.login);
    return { kind: 'none' };
}
/** The block that this revision put in the body, if a trusted author did so. */
function blockWrittenIn(issue, revision, previous, format, trust, known) {
    const { author, text } = revision;
    const trusted = (0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .trusts */ .i)(trust, author);
    if (!trusted && !(author && (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .isBot */ .w2)(author)))
        return undefined;
    const erased = () => unverified(issue, 'a revision that it needs was erased from the edit history.');
    if (text === null)
        throw erased();
    const line = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(text);
    if (line === undefined)
        return undefined;
    const block = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlock */ .Gr)(line, trust.keys);
    // An edit that leaves the block's line unchanged does not count as writing it. Otherwise any bot's edit would make a forged block trusted.
    const fresh = revision.id === _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5 || (typeof block !== 'string' && block.base === previous?.id);
    if (!fresh) {
        if (!previous)
            return 'short';
        if (previous.text === null)
            throw erased();
        if ((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(previous.text) === line)
            return undefined;
    }
    if (!trusted)
        throw untrustedApp(issue, author?.login ?? '');
    if (!known && ((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .claimedKind */ .kz)(line) ?? format.kind) !== format.kind)
        return 'other';
    if (typeof block === 'string')
        throw unverified(issue, FAULTS[block]);
    const here = typeof block.issue === 'number' ? block.issue === issue.number : block.issue.after < issue.number;
    if (block.repo !== issue.repository.id || block.kind !== format.kind || !here) {
        throw unverified(issue, 'its block was written for another issue. An issue cannot be copied or transferred.');
    }
    // A first block names no issue, so anywhere but in a first revision it may be a copy.
    if (typeof block.issue !== 'number' && revision.id !== _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5)
        return undefined;
    if (block.v > format.version) {
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('state_too_new', `#${issue.number} holds ${format.kind} format ${block.v}, and this Docket reads up to ${format.version}. Use the same release of Docket in every workflow.`);
    }
    return block;
}
function stored(issue, format, trust, blocks) {
    const state = blocks.map(({ data, v }) => format.open(data, v)).reduceRight((a, b) => format.merge(a, b));
    const [only] = blocks.length === 1 ? blocks : [];
    const after = typeof only?.issue === 'object' ? only.issue.after : undefined;
    const unchecked = after !== undefined && after + 1 < issue.number;
    const shown = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlock */ .Gr)((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(issue.body) ?? '', trust.keys);
    const intact = only !== undefined && !unchecked && JSON.stringify(shown) === JSON.stringify(only);
    return { kind: 'stored', state, intact, ...(unchecked && { uncheckedAfter: after }) };
}


/***/ })

};
