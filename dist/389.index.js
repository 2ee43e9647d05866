export const id = 389;
export const ids = [389];
export const modules = {

/***/ 7389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/command/wording.ts

const FAULTS = {
    'open-quote': 'this quote is not closed. Close it, and put a space or a comma after it.',
    'no-key': 'this `=` has no key before it. Write `key=value`, or put quotes around the text.',
};
const AGAIN = 'Give the command again in a new comment: an edit does not count.';
const BEFORE_FAULT = 50;
/** The line as code, with a caret under the fault. Indented, since the line may hold any fence. */
function pointAt(line, column) {
    const before = column > BEFORE_FAULT
        ? `…${line.slice(column - BEFORE_FAULT, column).replace(/^[\uDC00-\uDFFF]/, '')}`
        : line.slice(0, column);
    const shown = `${before}${(0,markdown/* shorten */.ml)(line.slice(column), 40)}`.replace(/[\s\p{Cc}]/gu, ' ');
    return `    ${shown}\n    ${' '.repeat(Array.from(before).length)}^`;
}
/** Each continues a sentence that starts with the commenter's name. */
const REFUSALS = {
    notPermitted: (name, minimumRole, role) => `${(0,markdown/* code */.aY)(`/${name}`)} takes the ${minimumRole} role or higher in this repository, and you have ${role ? `the ${role} role` : 'none'}.`,
    malformed: ({ name, fault, line, column }) => (0,markdown/* paragraphs */.qN)(`${(0,markdown/* code */.aY)(`/${name}`)} was not run: ${FAULTS[fault]}`, pointAt(line, column), AGAIN),
    headMoved: (name, sha) => `${(0,markdown/* code */.aY)(`/${name}`)} was not run: ${sha.slice(0, 12)} was pushed after you wrote it. Look at the new commits. ${AGAIN}`,
};

;// CONCATENATED MODULE: ./src/command/decide.ts


function decide(command, { at, role, minimumRole, head }) {
    if (minimumRole !== 'none' && !(0,thread/* atLeast */.jZ)(role, minimumRole))
        return {
            kind: 'refused',
            reason: 'not_permitted',
            reply: REFUSALS.notPermitted(command.name, minimumRole, role),
        };
    if (command.kind === 'malformed')
        return { kind: 'refused', reason: 'malformed_command', reply: REFUSALS.malformed(command) };
    const accepted = { kind: 'accepted', params: command.params, args: command.args };
    if (!head)
        return { ...accepted, reason: 'command_given' };
    const pushed = pushedAt(head, at);
    // Times are in whole seconds, so a push in the comment's own second may have come after it.
    if (pushed !== undefined && Date.parse(pushed) >= Date.parse(at))
        return { kind: 'refused', reason: 'head_moved', reply: REFUSALS.headMoved(command.name, head.sha) };
    return pushed !== undefined || names(command, head.sha)
        ? { ...accepted, reason: 'command_given', sha: head.sha }
        : { ...accepted, reason: 'head_unverified' };
}
/**
 * When the head commit reached the branch, if GitHub shows that. If the last force-push was to another commit, the
 * head arrived after it. A check suite older than that push dates an earlier time that the commit was on the branch,
 * so it is ignored.
 */
function pushedAt({ sha, checkSuitesAt, lastForcePush }, commentedAt) {
    if (!lastForcePush)
        return checkSuitesAt[0];
    const { at, to } = lastForcePush;
    if (to === sha || Date.parse(at) >= Date.parse(commentedAt))
        return at;
    return checkSuitesAt.find((suiteAt) => Date.parse(suiteAt) > Date.parse(at));
}
const names = ({ params, args }, sha) => [...args, ...params.values()]
    .map((value) => String(value).toLowerCase())
    .some((word) => word.length >= 7 && sha.startsWith(word));

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/command/lines.ts + 1 modules
var lines = __webpack_require__(35);
;// CONCATENATED MODULE: ./src/command/values.ts
const ESCAPE = String.raw `\\(?:["'\\/,fnrt]|u[\da-fA-F]{4})`;
const CONTROLS = { f: '\f', n: '\n', r: '\r', t: '\t' };
/** Text with a backslash that starts no escape, such as `C:\dir\new`, was not written with escapes in mind. */
function unescaped(text) {
    const escapes = new RegExp(ESCAPE, 'g');
    if (text.replace(escapes, '').includes('\\'))
        return text;
    return text.replace(escapes, (escape) => escape.length > 2
        ? String.fromCharCode(parseInt(escape.slice(2), 16))
        : (CONTROLS[escape.charAt(1)] ?? escape.charAt(1)));
}
/** A value written without quotes. It is a number only if that loses nothing: `1.10` and `007` are text. */
function values_valueOf(word) {
    if (word === 'true' || word === 'false')
        return word === 'true';
    if (word === 'null')
        return null;
    const digits = word.replace(/^[+-]/, '');
    return /^\d/.test(digits) && String(Number(digits)) === digits ? Number(word) + 0 : unescaped(word);
}

;// CONCATENATED MODULE: ./src/command/parameters.ts

const sticky = (source) => new RegExp(source, 'uy');
const KEY = String.raw `[\p{ID_Continue}$][\p{ID_Continue}$.-]*`;
/** A row of equals signs under a word makes a heading of it, not a key. */
const PAIR = String.raw `(${KEY})(?:=|\s+=(?!=))`;
const END = String.raw `(?=[\s,]|$)`;
const GAP = sticky(String.raw `(?:[^\S\n]|,|<!--[^]*?(?:-->|$))*`);
const NEXT_LINE = sticky(String.raw `[\s,]+(?=${PAIR})`);
const PAIR_START = sticky(PAIR);
/** A comma is part of a word unless a space or a pair follows it. */
const WORD = sticky(String.raw `(?:(?!<!--)[^\s,]|,(?![\s,]|$|${PAIR}))*`);
/** A value may stand apart from its `=`, but the next pair or a sentence on a later line is not one. */
const BEFORE_VALUE = sticky(String.raw `[^\S\n]+(?!\s|${PAIR})|\s+(?=["']|[\p{ID_Continue}$\\/.*[\]<>{}^+-]+[^\S\n]*(?:[,\n]|$))(?!${PAIR})`);
const OPENER = sticky(String.raw `["'“”„«‘’‚\x60]`);
/** In order. Phones and mail programs curl quotes, and not always both of a pair. */
const QUOTED = [
    String.raw `"((?:[^"\\]|\\[^])*)"`,
    String.raw `'((?:[^'\\]|\\[^])*)'`,
    String.raw `["“”„«](.*?)["“”»]`,
    String.raw `['‘’‚](.*?)['‘’]`,
    String.raw `\x60(.*?)\x60`,
].map((source) => sticky(source + END));
/**
 * Reads what follows a command's name, from `start` on. The command ends with its line, unless the next line that
 * is not blank starts with a pair.
 */
function readParameters(text, start) {
    let at = start;
    const take = (pattern) => {
        pattern.lastIndex = at;
        const match = pattern.exec(text);
        if (match)
            at = pattern.lastIndex;
        return match;
    };
    const takeQuoted = () => {
        for (const pattern of QUOTED) {
            const match = take(pattern);
            if (match)
                return unescaped(match[1] ?? '');
        }
        return undefined;
    };
    const params = new Map();
    const args = [];
    for (take(GAP); at < text.length && (text[at] !== '\n' || take(NEXT_LINE)); take(GAP)) {
        if (text[at] === '=')
            return { kind: 'malformed', fault: 'no-key', at };
        const key = take(PAIR_START)?.[1];
        if (key !== undefined)
            take(BEFORE_VALUE);
        const quoted = takeQuoted();
        if (quoted === undefined && take(OPENER))
            return { kind: 'malformed', fault: 'open-quote', at: at - 1 };
        const word = quoted ?? take(WORD)?.[0] ?? '';
        if (key === undefined)
            args.push(word);
        else
            params.set(key, quoted ?? values_valueOf(word));
    }
    return { kind: 'read', params, args };
}

;// CONCATENATED MODULE: ./src/command/parse.ts



/** What may follow a name. `.deploy.yml`, `/deploy/prod` and `/deploy?` are no commands. */
const AFTER_NAME = /^[,.:!]?(?=\s|$|<!--)/;
/** The first of these commands in a comment, not counting quotes and code. */
function findCommand(body, names) {
    const longestFirst = names.toSorted((a, b) => b.length - a.length);
    for (const [index, authored] of (0,lines/* authoredLines */.i)(body).entries()) {
        if (!authored || !/^[./]/.test(authored))
            continue;
        for (const name of longestFirst) {
            if (authored.slice(1, name.length + 1).toLowerCase() !== name.toLowerCase())
                continue;
            const [punctuation] = AFTER_NAME.exec(authored.slice(name.length + 1)) ?? [];
            if (punctuation === undefined)
                continue;
            const head = authored.slice(0, 1 + name.length + punctuation.length);
            return commandIn(asWritten(body, index, head) ?? authored, name, head.length);
        }
    }
    return undefined;
}
/** The comment from the command on, untouched: a quoted value may hold line ends and what looks like Markdown. */
function asWritten(body, index, head) {
    const text = (0,decode/* withLf */.$)(body)
        .replace(/[\u200B\uFEFF]/g, '')
        .split('\n')
        .slice(index)
        .join('\n')
        .trimStart();
    return text.startsWith(head) ? text : undefined;
}
function commandIn(text, name, start) {
    const read = readParameters(text, start);
    if (read.kind === 'read')
        return { name, ...read };
    const lineStart = text.lastIndexOf('\n', read.at) + 1;
    const line = text.slice(lineStart).split('\n', 1).join('');
    return { name, kind: 'malformed', fault: read.fault, line, column: read.at - lineStart };
}

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/command/conversations.ts


/** Reacting and replying wherever a comment can be. */
const CONTEXTS = ['issue', 'pull_request', 'discussion'];
const KINDS = {
    issue: { field: 'issue', needs: 'issues: write' },
    pull_request: { field: 'pullRequest', needs: 'pull-requests: write' },
    discussion: { field: 'discussion', needs: 'discussions: write' },
};
async function mutate(github, field, input, call) {
    const type = `${field.charAt(0).toUpperCase()}${field.slice(1)}Input!`;
    const document = `mutation($input: ${type}) { ${field}(input: $input) { clientMutationId } }`;
    const [error] = (await github.graphql(document, { input }, call)).errors;
    if (error)
        throw (0,errors/* explain */.WE)((0,errors/* statusOf */.c2)(error), error.message, call);
}
function react(github, { context }, commentNodeId, content) {
    const call = { to: 'react to the command', needs: KINDS[context].needs, idempotent: true };
    return mutate(github, 'addReaction', { subjectId: commentNodeId, content }, call);
}
/** Posts a comment, unless one of the token's own among the latest hundred ends in the same last line. */
async function replyOnce(github, { repo, context, number, nodeId }, body) {
    const { field, needs } = KINDS[context];
    const call = { to: 'reply to the command', needs };
    const mark = body.slice(body.lastIndexOf('\n'));
    const query = `query { ${(0,graphql/* repository */.Jk)(repo, `it: ${field}(number: ${number}) { comments(last: 100) { nodes { body author ${graphql/* ACTOR */.W1} } } }`)} viewer { login } }`;
    const find = async () => {
        const { data } = await github.query(query, {}, call);
        return (data.repository.it.comments.nodes.some((comment) => (0,graphql/* personOf */.Re)(comment.author)?.login === data.viewer.login && comment.body.endsWith(mark)) || undefined);
    };
    const post = async () => {
        if (context === 'discussion')
            await mutate(github, 'addDiscussionComment', { discussionId: nodeId, body }, call);
        else
            await mutate(github, 'addComment', { subjectId: nodeId, body }, call);
        return true;
    };
    if (!(await find()))
        await github.once(post, find);
}

;// CONCATENATED MODULE: ./src/github/command/pull-head.ts

const FIELDS = `headRefOid headRefName isCrossRepository
  commits(last: 1) { nodes { commit { oid checkSuites(first: 100) { nodes { createdAt branch { name } } } } } }
  forcePushes: timelineItems(last: 1, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
    nodes { ... on HeadRefForcePushedEvent { createdAt afterCommit { oid } } }
  }`;
function headLookup(repo, number) {
    return {
        fields: [(0,graphql/* repository */.Jk)(repo, `pullRequest(number: ${number}) { ${FIELDS} }`)],
        needs: 'pull-requests: read',
        // A token that may not read check suites only has less to go on.
        tolerate: ({ type, path }) => type === 'FORBIDDEN' && path?.[2] === 'commits' && path.length > 3,
        read([answer]) {
            const pull = answer.pullRequest;
            const commit = pull.commits.nodes?.[0]?.commit;
            const suites = commit?.oid === pull.headRefOid ? (commit.checkSuites?.nodes ?? []) : [];
            // A suite on another branch dates only the commit's arrival there. GitHub gives no branch for a fork's suite or
            // for a deleted branch's, so a suite without one counts only if the pull request is from a fork.
            const times = suites.flatMap((suite) => suite && (suite.branch ? suite.branch.name === pull.headRefName : pull.isCrossRepository)
                ? [suite.createdAt]
                : []);
            const [push] = pull.forcePushes.nodes;
            return {
                sha: pull.headRefOid,
                checkSuitesAt: times.sort(),
                lastForcePush: push && { at: push.createdAt, to: push.afterCommit?.oid },
            };
        },
    };
}

// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/roles.ts
var github_roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/actions/step.ts + 2 modules
var actions_step = __webpack_require__(7002);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
;// CONCATENATED MODULE: ./src/actions/command/event.ts



/** Nothing, if the run was not started by a comment of an account that still exists. */
function commentEvent({ event, payload, repo }) {
    const { comment, issue, discussion } = payload;
    const subject = event === 'issue_comment' ? issue : event === 'discussion_comment' && discussion;
    if (!subject || !comment?.user)
        return undefined;
    const context = subject === discussion ? 'discussion' : subject.pull_request ? 'pull_request' : 'issue';
    const conversation = { repo, context, number: subject.number, nodeId: subject.node_id };
    return { comment, author: comment.user, conversation };
}
function namesOf(inputs) {
    const names = inputs.list('command').flatMap((name) => name.replace(/^[./]/, '') || []);
    if (names.length === 0)
        throw (0,actions_inputs/* badInput */.AN)('command', 'is missing. Add it under "with:", such as "command: deploy".');
    return names;
}
function contextsOf(inputs) {
    const contexts = inputs.list('allowed_contexts').map((given) => {
        const context = CONTEXTS.find((name) => name === given.toLowerCase().replace(/[ -]/, '_'));
        if (!context)
            throw (0,actions_inputs/* badInput */.AN)('allowed_contexts', `cannot hold "${given}". ${(0,nearest/* suggest */.Z)(given, CONTEXTS)}`);
        return context;
    });
    return contexts.length > 0 ? contexts : CONTEXTS;
}

;// CONCATENATED MODULE: ./src/actions/command/command.ts













const STOP = { continue: false };
/** `continue` is set whatever happens, so that a workflow may test for either value. */
const command = (step) => answer(step).catch((error) => {
    if (!(error instanceof failure/* Failure */.H))
        throw error;
    return {
        status: 'error',
        reason: error.reason,
        summary: (0,markdown/* plain */.pj)(error.message),
        failure: error.message,
        outputs: STOP,
    };
});
async function answer(step) {
    const { inputs, run } = step;
    const [names, contexts] = [namesOf(inputs), contextsOf(inputs)];
    const minimumRole = inputs.choice('permission', ['none', ...thread/* ROLES */.gg]) ?? 'write';
    const event = commentEvent(run);
    if (!event)
        return (0,actions_step/* skipped */.h)('other_event', 'Commands come from issue_comment and discussion_comment events.', STOP);
    const { comment, author, conversation } = event;
    const { context, number } = conversation;
    if (!contexts.includes(context))
        return (0,actions_step/* skipped */.h)('other_context', `Commands are not taken in the context ${(0,markdown/* code */.aY)(context)}.`, STOP);
    const about = {
        ...STOP,
        context,
        number,
        issue_number: context === 'discussion' ? undefined : number,
        comment_id: comment.id,
        actor: author.login,
    };
    if (run.payload.action !== 'created')
        return (0,actions_step/* skipped */.h)('comment_changed', 'Only a new comment gives a command.', about);
    if ((0,thread/* isBot */.w2)(author))
        return (0,actions_step/* skipped */.h)('bot_comment', 'A bot gives no command.', about);
    // With a person's token, Docket's own replies come from that person, and they may repeat a stranger's text.
    const given = (0,marks/* markIn */.bk)(comment.body) ? undefined : findCommand(comment.body, names);
    if (!given)
        return (0,actions_step/* skipped */.h)('not_a_command', 'The comment is not this command.', about);
    const { roles, head } = await (0,lookup/* ask */.kA)(step.github, {
        roles: (0,github_roles/* rolesLookup */.S)(step.github, run.repo, minimumRole === 'none' ? [] : [author]),
        head: context === 'pull_request' ? headLookup(run.repo, number) : (0,lookup/* known */.eO)(undefined),
    }, { to: 'check the command' });
    const decision = decide(given, { at: comment.created_at, role: roles.get(author.id), minimumRole, head });
    await acknowledge(step, event, given.name, decision);
    const { reason } = decision;
    const outputs = { ...about, command: given.name };
    if (decision.kind === 'refused')
        return { status: 'refused', reason, summary: decision.reply, outputs };
    if (reason === 'head_unverified') {
        step.log.warning('The output sha is empty: nothing shows when the head was pushed. That takes a workflow that runs on pull requests, and "checks: read" in this job\'s permissions:. Or name the commit in the command.');
    }
    const [params, args] = [JSON.stringify(Object.fromEntries(decision.params)), JSON.stringify(decision.args)];
    return {
        status: 'accepted',
        reason,
        summary: `${(0,markdown/* plain */.pj)(author.login)} gave ${(0,markdown/* code */.aY)(`/${given.name}`)}.`,
        outputs: { ...outputs, continue: true, params, args, sha: decision.sha },
    };
}
/** Reacts to the command, and replies to a refusal. A failure here is only a warning, and changes no decision. */
async function acknowledge(step, { comment, author, conversation }, name, decision) {
    const reaction = decision.kind === 'accepted' ? 'EYES' : 'CONFUSED';
    const key = `${comment.id}/${encodeURIComponent(name)}`;
    const reply = decision.kind === 'refused' && (0,marks/* withMark */.kN)(`@${author.login}, ${decision.reply}`, 'command', key);
    if ((0,dry_run/* isDryRun */.v)(step, [`react with ${reaction}${reply ? ` and reply: ${decision.reply}` : ''}`]))
        return;
    const warn = (error) => {
        if (!(error instanceof failure/* Failure */.H))
            throw error;
        step.log.warning(error.message);
    };
    await react(step.github, conversation, comment.node_id, reaction).catch(warn);
    if (reply)
        await replyOnce(step.github, conversation, reply).catch(warn);
}


/***/ }),

/***/ 2298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ isDryRun)
/* harmony export */ });
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3255);

/** Whether this is a dry run. If so, it logs the writes, and the caller leaves them out. A write given as text completes "Would …". */
function isDryRun({ dryRun, log }, writes) {
    for (const write of dryRun ? writes : [])
        log.info(`Would ${typeof write === 'string' ? write : (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEffect */ .x)(write)}`);
    return dryRun;
}


/***/ }),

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

/***/ 3013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dq: () => (/* binding */ askFor),
/* harmony export */   eO: () => (/* binding */ known),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   lJ: () => (/* binding */ viewer)
/* harmony export */ });
async function ask(github, lookups, { to }) {
    const entries = Object.entries(lookups);
    const fields = entries.flatMap(([name, { fields }]) => fields.map((field, at) => `${name}_${at}: ${field}`));
    const fragments = new Set(entries.flatMap(([, { fragments = [] }]) => fragments));
    const ownerOf = (error) => lookups[String(error.path?.[0]).replace(/_\d+$/, '')];
    // `needs` is read only after an error proves fatal, so it names the permission of the lookup that failed.
    let needs = entries.find(([, { fields, needs }]) => needs && fields.length > 0)?.[1].needs;
    const call = {
        to,
        get needs() {
            return needs;
        },
        tolerate(error) {
            needs = ownerOf(error)?.needs ?? needs;
            return ownerOf(error)?.tolerate?.(error) ?? false;
        },
    };
    const { data, errors } = fields.length > 0
        ? await github.query(`query { ${fields.join('\n')} }${[...fragments].join('\n')}`, {}, call)
        : { data: {}, errors: [] };
    const results = {};
    for (const [name, lookup] of entries) {
        const answers = lookup.fields.map((_, at) => data[`${name}_${at}`]);
        results[name] = await lookup.read(answers, errors.filter((error) => ownerOf(error) === lookup));
    }
    return results;
}
/** A lookup by itself. */
const askFor = async (github, lookup, to) => (await ask(github, { it: lookup }, { to })).it;
/** A lookup that asks GitHub nothing, for a result that is already known or not needed. */
const known = (result) => ({ fields: [], read: () => result });
/** The login of the token's own account. */
const viewer = {
    fields: ['viewer { login }'],
    read: ([answer]) => answer.login,
};


/***/ }),

/***/ 4778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ rolesLookup)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);



/** Each person's role by their id, for those who are collaborators, directly or through a team. */
function rolesLookup(github, repo, people) {
    const field = (login, at) => `p${at}: collaborators(login: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(login)}, first: 1) { edges { permission node { databaseId } } }`;
    const logins = [...new Set(people.map(({ login }) => login))];
    return {
        fields: logins.length > 0 ? [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, logins.map(field).join(' '))] : [],
        tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingOrForbidden */ .zg,
        async read([answer = {}], errors) {
            // GitHub may list collaborators only for a token that can push.
            if (!errors.every(_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .notFound */ .mX))
                return oneByOne(github, repo, logins);
            return new Map(Object.values(answer)
                .flatMap((collaborators) => collaborators?.edges ?? [])
                .map(({ permission, node }) => [node.databaseId, permission.toLowerCase()]));
        },
    };
}
async function oneByOne(github, repo, logins) {
    const get = (login, path) => github
        .send(`GET /repos/{owner}/{repo}/collaborators/{login}${path}`, { ...repo, login }, { to: `read the role of ${login}`, needs: 'contents: write' })
        .catch((error) => {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404))
            return undefined;
        throw error;
    });
    const roles = new Map();
    for (const login of logins) {
        const found = (await get(login, '/permission'))?.data;
        const role = _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .gg.find((name) => name === found?.role_name) ?? _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .gg.find((name) => name === found?.permission);
        // On a public repository, every stranger has `read`.
        if (found && role && (role !== 'read' || (await get(login, ''))))
            roles.set(found.user.id, role);
    }
    return roles;
}


/***/ }),

/***/ 3255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ describeEffect)
/* harmony export */ });
/** For logs and dry runs. */
function describeEffect(effect) {
    const issue = `#${effect.issue.number}`;
    switch (effect.kind) {
        case 'comment':
            return `comment on ${issue}: ${effect.body.split('\n', 1).join('')}`;
        case 'edit-comment':
            return `edit comment ${effect.comment.id} on ${issue}`;
        case 'delete-comment':
            return `delete comment ${effect.comment.id} on ${issue}`;
        case 'react':
            return `react to comment ${effect.comment.id} on ${issue} with ${effect.reaction}`;
        case 'edit':
        case 'close':
        case 'reopen':
            return `${effect.kind} ${issue}`;
        case 'label':
            return `add the label ${effect.label.name} to ${issue}`;
        case 'unlabel':
            return `remove the label ${effect.label.name} from ${issue}`;
        case 'create-label':
            return `create the label ${effect.name}`;
    }
}


/***/ }),

/***/ 8839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ repeats),
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   VD: () => (/* binding */ markedAmong),
/* harmony export */   bk: () => (/* binding */ markIn),
/* harmony export */   kN: () => (/* binding */ withMark),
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
/** The comments that racing runs posted a second time. The earliest of each key stays. */
function repeats(comments) {
    const seen = new Set();
    return comments.filter(({ key }) => seen.has(key) || !seen.add(key)).map(({ comment }) => comment);
}
/** The comment, unless one with this mark is there already. */
function postOnce(trust, issue, kind, key, text) {
    const posted = marked(issue, kind, trust).some((mark) => mark.key === key);
    return posted ? [] : [{ kind: 'comment', issue, body: withMark(text(), kind, key) }];
}


/***/ }),

/***/ 4233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Up: () => (/* binding */ sameLogin),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   t5: () => (/* binding */ FIRST_REVISION),
/* harmony export */   u3: () => (/* binding */ commentsOf),
/* harmony export */   w2: () => (/* binding */ isBot)
/* harmony export */ });
/** An issue as one read of it shows: all that a decision may rest on. Times are ISO strings in UTC. */
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];
const atLeast = (role, least) => role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(least);
/** The id of an issue's first revision, which GitHub gives no id until the body is edited. */
const FIRST_REVISION = 'first';
const isBot = (person) => person.login.endsWith('[bot]');
const sameLogin = (a, b) => a.toLowerCase() === b.toLowerCase();
const commentsOf = (thread) => thread.log.filter((entry) => entry.kind === 'comment');
const labelOf = (issue, name) => issue.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());


/***/ })

};
