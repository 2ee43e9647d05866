export const id = 429;
export const ids = [429];
export const modules = {

/***/ 5810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ formThreadFields),
/* harmony export */   K: () => (/* binding */ formThreadOf),
/* harmony export */   formThreadLookup: () => (/* binding */ formThreadLookup)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3191);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(703);





const LABEL_EVENT = `{ label { name } actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }`;
const labelEventsField = (cursor) => `labelEvents: timelineItems(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}, itemTypes: [LABELED_EVENT, UNLABELED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT} }
  }`;
/** `labels` are the names to look for in the repository. */
const formThreadFields = (labels) => `${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadFields */ .AT)(labels.length > 0 ? _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_HISTORY */ .He : 1)} ${labelEventsField()} repository { id ${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelFields */ .Mj)(labels)} }`;
function formThreadLookup(github, repo, number, labels) {
    const lookup = (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .qZ)(repo, number, formThreadFields(labels), (node) => formThreadOf(github, repo, node));
    return {
        ...lookup,
        async read(...answer) {
            const issue = await lookup.read(...answer);
            if (issue)
                return issue;
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('issue_not_found', `#${number} is not an issue here. Check issue_number.`);
        },
    };
}
async function formThreadOf(github, repo, node) {
    const labelEvents = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .yp)(github, repo, node.number, node.labelEvents, labelEventsField);
    return {
        ...(await (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadOf */ .uu)(github, repo, node)),
        labelEvents: labelEvents.map(({ label, actor }) => ({ name: label.name, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(actor) })),
        existing: (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelsIn */ .xS)(node.repository),
    };
}


/***/ }),

/***/ 7423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z3: () => (/* binding */ issuesLookup),
/* harmony export */   qZ: () => (/* binding */ issueLookup),
/* harmony export */   yp: () => (/* binding */ restOfList)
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
/** The same fields of those of the numbers that are issues. */
function issuesLookup(repo, numbers, fields) {
    const each = numbers.map((number) => issueLookup(repo, number, fields, (node) => node));
    return {
        ...each[0],
        fields: each.flatMap((lookup) => lookup.fields),
        read: (answers) => answers.flatMap((answer) => answer.issue ?? []),
    };
}


/***/ }),

/***/ 5719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ withOriginals)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3191);



const PER_REQUEST = 50;
/** Null for a comment that has been deleted since, as for one whose first revision was erased. */
const originalsLookup = (ids) => ({
    fields: ids.map((id) => `node(id: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(id)}) { ... on IssueComment { ${_thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_TEXT */ .z3} } }`),
    needs: 'issues: read',
    tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .notFound */ .mX,
    read: (answers) => ids.map((id, at) => [id, (0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(answers[at]?.userContentEdits?.nodes[0])]),
});
/** Adds the first text of each edited comment, to threads that were read without it. */
async function withOriginals(github, threads) {
    const edited = threads
        .flatMap(({ log }) => log)
        .flatMap((item) => (item.kind === 'comment' && item.edit?.original === null ? item.nodeId : []));
    const originals = new Map();
    for (const ids of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .chunks */ .VN)(edited, PER_REQUEST))
        for (const [id, text] of await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .askFor */ .dq)(github, originalsLookup(ids), 'read the edited comments'))
            originals.set(id, text);
    const completed = (item) => item.kind === 'comment' && item.edit?.original === null
        ? { ...item, edit: { ...item.edit, original: originals.get(item.nodeId) ?? null } }
        : item;
    return threads.map((thread) => ({ ...thread, log: thread.log.map(completed) }));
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
/* harmony export */   vm: () => (/* binding */ commentOf),
/* harmony export */   z3: () => (/* binding */ FIRST_TEXT)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);



/** What Docket asks about an issue, beside how it reads the answer. */
/** GitHub keeps the first revision and the latest 99. */
const WHOLE_HISTORY = 100;
const BARE_COMMENT = `id fullDatabaseId createdAt body author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1}`;
const COMMENT_FIELDS = `${BARE_COMMENT} lastEditedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} reactionGroups { content viewerHasReacted }`;
/** The first revision of a comment or an issue. */
const FIRST_TEXT = 'userContentEdits(last: 1) { nodes { diff deletedAt } }';
const historyField = (depth) => `userContentEdits(first: ${depth}) { totalCount nodes { id diff deletedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} } }`;
const BARE_ISSUE = `id number url title body state createdAt author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} labels(first: 100) { nodes { id name } }`;
const issueFields = (depth) => `${BARE_ISSUE} editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} repository { id databaseId } ${historyField(depth)}`;
/** With each comment's first text, a page costs a whole point, and without it a hundredth. */
const logField = (cursor, firstTexts = true) => `timelineItems(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)},
    itemTypes: [ISSUE_COMMENT, CLOSED_EVENT, REOPENED_EVENT, COMMENT_DELETED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW}
    nodes {
      __typename
      ... on IssueComment { ${COMMENT_FIELDS} ${firstTexts ? FIRST_TEXT : ''} }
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
        // An edited body with no history to show cannot be verified.
        return {
            revisions: [
                {
                    id: _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_REVISION */ .t5,
                    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(author),
                    text: editor ? null : (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body),
                    withheld: !!editor,
                },
            ],
        };
    }
    const revisions = history.nodes.map((edit) => ({
        id: edit.id,
        author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(edit.editor),
        text: textOf(edit),
        withheld: edit.diff === null && edit.deletedAt === null,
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
/* harmony export */   El: () => (/* binding */ bareThreadsLookup),
/* harmony export */   Gf: () => (/* binding */ openState),
/* harmony export */   Mj: () => (/* binding */ labelFields),
/* harmony export */   _f: () => (/* binding */ readThreads),
/* harmony export */   uu: () => (/* binding */ threadOf),
/* harmony export */   w9: () => (/* binding */ labelsLookup),
/* harmony export */   xS: () => (/* binding */ labelsIn)
/* harmony export */ });
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9025);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3013);
/* harmony import */ var _originals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5719);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3191);






/** Enough revisions for a few people's edits and a race. More are fetched when these do not settle the state. */
const USUAL_DEPTH = 8;
const threadFields = (depth = USUAL_DEPTH) => `${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueFields */ .T3)(depth)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi)()}`;
/** An issue with its whole log. Nothing, if the number is not an issue's. */
function threadLookup(github, repo, number, depth) {
    return (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .qZ)(repo, number, threadFields(depth), (node) => threadOf(github, repo, node));
}
/** With more whole threads than this, a query could run out of time. */
const THREADS_PER_REQUEST = 50;
/** Those of the numbers that are issues, in the order given. An edited comment looks as if its first text was erased. */
function bareThreadsLookup(github, repo, numbers) {
    const [first = [], ...rest] = (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)([...new Set(numbers)], THREADS_PER_REQUEST);
    const some = (numbers) => (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesLookup */ .Z3)(repo, numbers, `${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueFields */ .T3)(USUAL_DEPTH)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi)(undefined, false)}`);
    return {
        ...some(first),
        async read(...answer) {
            const nodes = await some(first).read(...answer);
            for (const more of rest)
                nodes.push(...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, some(more), 'read issues')));
            const threads = [];
            for (const node of nodes)
                threads.push(await threadOf(github, repo, node));
            return threads;
        },
    };
}
/** The same, whole. */
const readThreads = async (github, repo, numbers) => (0,_originals_js__WEBPACK_IMPORTED_MODULE_4__/* .withOriginals */ .X)(github, await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, bareThreadsLookup(github, repo, numbers), 'read issues'));
/** Reads the pages of the log that did not come with the issue. */
async function threadOf(github, repo, node) {
    const nodes = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .yp)(github, repo, node.number, node.timelineItems, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi);
    return { ...(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueOf */ .v1)(node), log: nodes.map(_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .timelineItemOf */ .IH) };
}
/**
 * The state that an issue holds, if it holds any of this format. When more of the history has to be read,
 * the issue is read afresh with it, so carry on with the one returned.
 */
async function openState(github, repo, issue, format, trust) {
    let reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readState */ .un)(issue, format, trust);
    if (reading.kind === 'short') {
        const lookup = threadLookup(github, repo, issue.number, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .WHOLE_HISTORY */ .He);
        issue = { ...issue, ...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, lookup, `read the edit history of #${issue.number}`)) };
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
const unreadable = (issue, { withheld }) => unverified(issue, withheld
    ? 'it takes an earlier revision, whose text GitHub does not show this token. Give Docket a token that can read the edit history, or start again in a new issue.'
    : 'a revision that it needs was erased from the edit history.');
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
    if (text === null)
        throw unreadable(issue, revision);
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
            throw unreadable(issue, previous);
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
