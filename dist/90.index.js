export const id = 90;
export const ids = [90];
export const modules = {

/***/ 35:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ authoredLines)
});

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/fences.ts
var fences = __webpack_require__(5889);
;// CONCATENATED MODULE: ./src/command/code.ts

const CODE_SPAN = /`[^`]+`/g;
const SPAN_OR_COMMENT = new RegExp(`${CODE_SPAN.source}|<!--.*?(-->|$)`, 'gs');
/** The indentation and the list markers that a line starts with. */
const leadOf = (line) => /^(?:[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t])*[ \t]*/.exec(line)?.[0] ?? '';
/**
 * Hides code fences and HTML comments, in one pass because neither can start inside the other. A fence in a list may
 * be indented by any amount.
 */
function withoutFencesAndComments(lines) {
    let fence;
    let [hidden, listed] = [false, false];
    return lines.map((line) => {
        if (line === '')
            return fence ? null : line;
        const lead = leadOf(line);
        const [item, column] = [lead.trim() !== '', lead.replaceAll('\t', '    ').length];
        const marker = hidden ? undefined : (0,fences/* markerOf */.we)(line.slice(lead.length));
        if (fence) {
            if (!item && column <= fence.deepestCloser && (0,fences/* closes */.UR)(marker, fence.marker))
                fence = undefined;
            return null;
        }
        listed ||= item;
        if (marker && (listed || column < 4)) {
            fence = { marker, deepestCloser: item || column > 3 ? column + 3 : 3 };
            return null;
        }
        return (hidden ? `<!--${line}` : line).replace(SPAN_OR_COMMENT, (found, end) => {
            hidden = end === '';
            return end === undefined ? found : '';
        });
    });
}
/** Inline code may run over the lines of a paragraph. Only the line that opens it starts outside of it. */
function withoutLongSpans(lines) {
    const kept = [...lines];
    let span;
    for (const [at, line] of lines.entries()) {
        if (!line)
            span = undefined;
        for (const ticks of line?.match(/`+/g) ?? []) {
            if (!span)
                span = { ticks, from: at };
            else if (ticks === span.ticks) {
                kept.fill(null, span.from + 1, at + 1);
                span = undefined;
            }
        }
    }
    return kept;
}

;// CONCATENATED MODULE: ./src/command/lines.ts


/** Where a mail program's own text starts: a signature, "Sent from my phone" or the header of a quoted message. */
const MAIL_TAIL = [
    /^(--|—|_{5,})$/,
    /^-{2,} ?(original|forwarded) message/i,
    /^(sent from|sent with|sent via|get outlook for) /i,
    /^(on|am|le|el|op|il) .{0,300}(wrote|schrieb.{0,200}|a écrit ?|escribió|schreef.{0,200}|ha scritto):$/i,
    /^from: .{0,200}@/i,
];
/** A heading or a rule. Like a blank line, it lets indented code start. */
const ENDS_PARAGRAPH = /^(#{1,6}(\s|$)|[-=*_ ]+$)/;
/** The HTML elements that hold code or a quote. */
const TAG = /<(\/?)(?:pre|code|blockquote)(?![\w-])/gi;
/**
 * The lines that a comment's author wrote as their own words, trimmed. Quotes, code and HTML comments must give no
 * command, so each of their lines is `null`. The text that a mail program appends is dropped.
 */
function authoredLines(body) {
    const lines = withoutFencesAndComments((0,decode/* withLf */.$)(body).split('\n'));
    const authored = [];
    let quoting = false;
    let elements = 0;
    for (const [index, line] of lines.entries()) {
        const text = line?.replace(/[\u200B\uFEFF]/g, '').trim() ?? null;
        if (text && authored.length > 0 && startsTail(text, lines[index + 1]))
            break;
        // Markdown lets a quote run on until a blank line.
        quoting = !!text && (quoting || text.startsWith('>', leadOf(text).length));
        const above = authored.at(-1);
        const indented = !!text && /^( {4}| {0,3}\t)/.test(line ?? '') && (!above || ENDS_PARAGRAPH.test(above));
        const inElement = elements > 0 || text?.search(TAG) === 0;
        authored.push(quoting || indented || inElement ? null : text);
        if (text && (elements > 0 || !(quoting || indented)))
            elements = openAfter(text, elements);
    }
    return withoutLongSpans(authored);
}
const openAfter = (text, elements) => [...text.replace(CODE_SPAN, '').matchAll(TAG)].reduce((open, [, closing]) => (closing ? Math.max(open - 1, 0) : open + 1), elements);
/** Mail programs wrap the line that introduces a quote, so it is also tried with the next. */
const startsTail = (text, next) => MAIL_TAIL.some((tail) => tail.test(text) || tail.test(`${text} ${next?.trim() ?? ''}`));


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


/***/ }),

/***/ 8839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   VD: () => (/* binding */ markedAmong),
/* harmony export */   bk: () => (/* binding */ markIn),
/* harmony export */   kN: () => (/* binding */ withMark),
/* harmony export */   qP: () => (/* binding */ deleteRepeats),
/* harmony export */   vv: () => (/* binding */ updateComment),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   yn: () => (/* binding */ postOnce)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4715);



/**
 * Each comment of Docket's ends in a mark, `<!-- docket:<kind> <key> -->`, so that any run can tell
 * that it has been posted. A key holds no white space.
 */
const MARK = /^<!-- docket:([a-z-]+) (\S+) -->$/;
function withMark(text, kind, key) {
    const mark = `<!-- docket:${kind} ${key} -->`;
    return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .Uj)(text, _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BODY */ ._D - mark.length - 3)}\n\n${mark}`;
}
/** The mark that a text ends in, whoever wrote it. */
function markIn(body) {
    const text = body.trimEnd();
    const [, kind, key] = MARK.exec(text.slice(text.lastIndexOf('\n') + 1)) ?? [];
    return kind && key ? { kind, key } : undefined;
}
/** The mark of a comment of Docket's. It is read from the first revision, since any writer can edit a bot's comment. */
const markOf = (comment, trust) => (0,_trust_js__WEBPACK_IMPORTED_MODULE_1__/* .trusts */ .i)(trust, comment.author) ? markIn(comment.edit?.original ?? comment.body) : undefined;
/** Docket's comments of one kind, earliest first. */
const marked = (thread, kind, trust) => markedAmong((0,_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .commentsOf */ .u3)(thread), kind, trust);
const markedAmong = (comments, kind, trust) => comments
    .flatMap((comment) => {
    const mark = markOf(comment, trust);
    return mark?.kind === kind ? [{ comment, key: mark.key }] : [];
})
    .sort((a, b) => a.comment.id - b.comment.id);
/** Deletes the comments that racing runs posted a second time. The earliest of each key stays. */
function deleteRepeats(issue, comments) {
    const seen = new Set();
    return comments
        .filter(({ key }) => seen.has(key) || !seen.add(key))
        .map(({ comment }) => ({ kind: 'delete-comment', issue, comment }));
}
/**
 * The one comment that is updated in place. Of its `copies`, the earliest is made to say `body` and the others are
 * deleted. If there is none, one is posted only with `post`.
 */
function updateComment(issue, copies, body, { post }) {
    const comment = copies[0]?.comment;
    if (!comment)
        return post ? [{ kind: 'comment', issue, body }] : [];
    const deletions = deleteRepeats(issue, copies);
    return comment.body === body ? deletions : [...deletions, { kind: 'edit-comment', issue, comment, body }];
}
/** The comment, unless one with this mark is there already. */
function postOnce(trust, issue, kind, key, text) {
    const posted = marked(issue, kind, trust).some((mark) => mark.key === key);
    return posted ? [] : [{ kind: 'comment', issue, body: withMark(text(), kind, key) }];
}


/***/ }),

/***/ 2900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ns: () => (/* binding */ withRegion),
/* harmony export */   Ny: () => (/* binding */ region),
/* harmony export */   To: () => (/* binding */ hasRegion)
/* harmony export */ });
/**
 * The parts of a body that Docket keeps current. The text around them is people's, so a ticked box stays ticked.
 */
const opener = (name) => `<!-- docket:${name} -->`;
const closer = (name) => `<!-- /docket:${name} -->`;
const region = (name, text) => `${opener(name)}\n\n${text}\n\n${closer(name)}`;
function hasRegion(body, name) {
    const start = body.indexOf(opener(name));
    return start !== -1 && body.includes(closer(name), start);
}
/** The body with each region of that name holding `text`. */
function withRegion(body, name, text) {
    const [before = '', ...rest] = body.split(opener(name));
    const refilled = rest.map((part) => {
        const end = part.indexOf(closer(name));
        return end === -1 ? part : region(name, text) + part.slice(end + closer(name).length);
    });
    return before + refilled.join('');
}


/***/ }),

/***/ 3757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ instantOf),
/* harmony export */   DS: () => (/* binding */ isZone),
/* harmony export */   IY: () => (/* binding */ localParts),
/* harmony export */   hs: () => (/* binding */ ZONE_HINT),
/* harmony export */   w4: () => (/* binding */ WEEKDAYS)
/* harmony export */ });
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7466);

const WEEKDAYS = [
    'sunday',
    'monday',
    'tuesday',
    'wednesday',
    'thursday',
    'friday',
    'saturday',
];
const ZONE_HINT = 'a time zone such as UTC or Europe/Berlin';
/** Making a formatter takes far longer than using one. */
const formatters = new Map();
function formatter(timeZone) {
    const made = formatters.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formatters.set(timeZone, made);
    return made;
}
/** Whether this names a zone of the IANA database, in any letter case. */
function isZone(name) {
    try {
        // Only some releases of Node take a bare offset, and a file must mean the same on all.
        return /^[a-z]/i.test(name) && Boolean(formatter(name));
    }
    catch {
        return false;
    }
}
/** How many milliseconds the zone's clocks are ahead of UTC at an instant. */
function offsetAt(ms, zone) {
    if (zone === 'UTC')
        return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(formatter(zone).format(ms)) ?? [];
    return (sign === '-' ? -_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
function localParts(ms, zone) {
    const wall = new Date(ms + offsetAt(ms, zone));
    return {
        year: wall.getUTCFullYear(),
        month: wall.getUTCMonth() + 1,
        day: wall.getUTCDate(),
        hour: wall.getUTCHours(),
        minute: wall.getUTCMinutes(),
        second: wall.getUTCSeconds(),
        weekday: wall.getUTCDay(),
    };
}
/**
 * The instant at which the zone's clocks show a time. A field past its range carries over, so `day + 1` is always
 * tomorrow. A time that comes twice is its first coming, and one that the clocks skip moves on by the length of the gap.
 */
function instantOf(time, zone) {
    const { year, month, day, hour = 0, minute = 0, second = 0 } = time;
    const wall = Date.UTC(year, month - 1, day, hour, minute, second);
    const before = wall - offsetAt(wall - _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, zone);
    const after = wall - offsetAt(wall + _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, zone);
    return [before, after].find((ms) => ms + offsetAt(ms, zone) === wall) ?? before;
}


/***/ })

};
