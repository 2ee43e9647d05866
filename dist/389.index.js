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

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/command/conversations.ts

/** The places where a comment can be. */
const CONTEXTS = ['issue', 'pull_request', 'discussion'];
const KINDS = {
    issue: { field: 'issue', needs: 'issues: write' },
    pull_request: { field: 'pullRequest', needs: 'pull-requests: write' },
    discussion: { field: 'discussion', needs: 'discussions: write' },
};
/** Whether one of the token's own comments among the latest hundred ends in the same last line as `body`. */
async function hasReply(github, { repo, context, number }, body) {
    const { field, needs } = KINDS[context];
    const mark = body.slice(body.lastIndexOf('\n'));
    const query = `query { ${(0,graphql/* repository */.Jk)(repo, `it: ${field}(number: ${number}) { comments(last: 100) { nodes { body author ${graphql/* ACTOR */.W1} } } }`)} viewer { login } }`;
    const { data } = await github.query(query, {}, { to: 'reply to the command', needs });
    return data.repository.it.comments.nodes.some((comment) => (0,graphql/* personOf */.Re)(comment.author)?.login === data.viewer.login && comment.body.endsWith(mark));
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
// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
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
        roles: new github_roles/* Roles */.Y(step.github, run.repo).lookup([author], minimumRole === 'none' ? [] : [minimumRole]),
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
    const { number, nodeId, context } = conversation;
    const issue = { number, nodeId, pull: context === 'pull_request', discussion: context === 'discussion' };
    const effects = [
        { kind: 'react', issue, comment: { id: comment.id, nodeId: comment.node_id }, reaction },
    ];
    if (reply)
        effects.push({ kind: 'comment', issue, body: reply });
    const unposted = async (wanted) => {
        const post = wanted.find((effect) => effect.kind === 'comment');
        const posted = post && (await hasReply(step.github, conversation, post.body).catch((0,issue_writer/* warnOfRefusal */.OC)(step)));
        return posted === false ? wanted : wanted.filter((effect) => effect !== post);
    };
    await new issue_writer/* IssueWriter */.Du(step, () => true).write(await unposted(effects), undefined, ({ left }) => unposted(left));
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
        log.info(`Would ${typeof write === 'string' ? write : (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEffect */ .xU)(write)}`);
    return dryRun;
}


/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Du: () => (/* binding */ IssueWriter),
  HI: () => (/* binding */ isAlike),
  OC: () => (/* binding */ warnOfRefusal)
});

// EXTERNAL MODULE: ./src/state/effects.ts
var state_effects = __webpack_require__(3255);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/github/effects.ts


function mutationOf(effect) {
    const id = effect.issue.nodeId;
    switch (effect.kind) {
        case 'comment':
            if (effect.issue.discussion)
                return { field: 'addDiscussionComment', input: { discussionId: id, body: effect.body } };
            return {
                field: 'addComment',
                input: { subjectId: id, body: effect.body },
                toIssue: ['subject', '... on Issue'],
            };
        case 'edit-comment': {
            const input = { id: effect.comment.nodeId, body: effect.body };
            return { field: 'updateIssueComment', input, toIssue: ['issueComment', 'issue'] };
        }
        case 'delete-comment':
            return { field: 'deleteIssueComment', input: { id: effect.comment.nodeId } };
        case 'react': {
            const input = { subjectId: effect.comment.nodeId, content: effect.reaction };
            return { field: 'addReaction', input, toIssue: ['subject', '... on IssueComment', 'issue'] };
        }
        case 'edit':
            return {
                field: 'updateIssue',
                input: { id, body: effect.body, title: effect.title },
                toIssue: ['issue'],
            };
        case 'close':
            return {
                field: 'closeIssue',
                input: { issueId: id, stateReason: effect.reason.toUpperCase() },
                toIssue: ['issue'],
            };
        case 'reopen':
            return { field: 'reopenIssue', input: { issueId: id }, toIssue: ['issue'] };
        case 'label':
        case 'unlabel':
            return {
                field: effect.kind === 'label' ? 'addLabelsToLabelable' : 'removeLabelsFromLabelable',
                input: { labelableId: id, labelIds: [effect.label.nodeId] },
                toIssue: ['labelable', '... on Issue'],
            };
        case 'create-label': {
            const input = { repositoryId: effect.repository.nodeId, name: effect.name, color: effect.color };
            return { field: 'createLabel', input };
        }
    }
}
const permissionFor = (issue) => `${issue?.discussion ? 'discussions' : issue?.pull ? 'pull-requests' : 'issues'}: write`;
const NO_ANSWER = { type: 'INTERNAL', message: 'nothing' };
/** One request of `IssueWriter`'s: the effects in order. `readBack` selects fields of `Issue`. */
async function applyEffects(github, effects, readBack) {
    const mutations = effects.map(mutationOf);
    const last = mutations.length - 1;
    const path = readBack === undefined ? undefined : mutations[last]?.toIssue;
    const selection = (at) => at === last && path
        ? path.reduceRight((inner, step) => `${step} { ${inner} }`, readBack ?? '')
        : 'clientMutationId';
    const typeOf = (field) => `${field.charAt(0).toUpperCase()}${field.slice(1)}Input!`;
    const document = `mutation(${mutations.map(({ field }, at) => `$m${at}: ${typeOf(field)}`).join(', ')}) {
    ${mutations.map(({ field }, at) => `m${at}: ${field}(input: $m${at}) { ${selection(at)} }`).join('\n')}
  }`;
    const variables = Object.fromEntries(mutations.map(({ input }, at) => [`m${at}`, input]));
    const call = { to: `write to #${effects[0]?.issue.number ?? ''}`, needs: permissionFor(effects[0]?.issue) };
    const answer = await github
        .graphql(document, variables, call)
        .catch((error) => {
        if (error instanceof github_errors/* GitHubError */.y_)
            return error;
        throw error;
    });
    if (answer instanceof github_errors/* GitHubError */.y_)
        return { failed: effects.map((effect) => ({ effect, error: answer })), whole: answer };
    const { data, errors } = answer;
    const failed = effects.flatMap((effect, at) => {
        const own = errors.find(({ path }) => path?.length === 1 && path[0] === `m${at}`);
        // A request that GitHub broke off has one error for all that it did not answer.
        const error = own ?? (data[`m${at}`] ? undefined : (errors.find(({ path }) => !path) ?? NO_ANSWER));
        const purpose = { to: (0,state_effects/* describeEffect */.xU)(effect).replace(/: .*/s, ''), needs: permissionFor(effect.issue) };
        return error ? [{ effect, error: (0,github_errors/* explainField */.CU)(error, purpose) }] : [];
    });
    // An error further down means that the issue came back with holes in it.
    if (!path || errors.some((error) => error.path?.length !== 1))
        return { failed };
    const issue = path
        .filter((step) => !step.startsWith('...'))
        .reduce((node, step) => node?.[step], data[`m${last}`]);
    return { failed, issue: (issue ?? undefined) };
}

// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
;// CONCATENATED MODULE: ./src/actions/issue-writer.ts





/** GitHub publishes no limit. Requests of 10 mutations are known to pass, and of 19 to fail. */
const BATCH = 10;
/** How often in a row GitHub may accept the same writes without showing them. */
const MAX_REPEATS = 10;
/** These never fail a step, in any domain. */
const isNicety = ({ effect }) => ['react', 'create-label', 'delete-comment'].includes(effect.kind);
/**
 * The kinds that are sent before or after the others. GitHub's answer to the first two does not include the issue, and
 * the last write's answer should. A label is how a later run finds unfinished work, so it is removed last.
 */
const PLACES = {
    'delete-comment': -1,
    'create-label': -1,
    unlabel: 1,
};
/** The one way to write to issues: in batches, read back, and tried again as GitHub's refusal allows. */
class IssueWriter {
    step;
    mayFail;
    /** Set once a write that is needed has failed for a missing permission. */
    forbidden = false;
    /** The optional writes that GitHub would not take. */
    givenUp = [];
    /** The keys of the writes to leave out from now on: those given up, and reactions, which a read may not show. */
    skipped = new Set();
    size = BATCH;
    readsBack = true;
    /** By kind of effect, the tries that have failed since one went through. */
    tries = new Map();
    last = { writes: '', times: 0 };
    /** `mayFail` names the writes, besides the niceties, whose refusal is only a warning. */
    constructor(step, mayFail = () => false) {
        this.step = step;
        this.mayFail = mayFail;
    }
    /**
     * Sends effects, and then those that `replan` gives, until it gives none. Leave `replan` out only for effects that
     * are harmless to repeat. A dry run logs the first effects and sends nothing.
     */
    async write(effects, fields, replan = ({ left }) => left) {
        for (;;) {
            effects = effects.filter((effect) => !this.skipped.has((0,state_effects/* writeKey */.TE)(effect)));
            if (effects.length === 0 || (0,dry_run/* isDryRun */.v)(this.step, effects))
                return;
            effects = await replan(await this.send(effects, fields));
        }
    }
    /**
     * One pass over the effects, in order. `fields` of the last one's issue are read back in the same request.
     * It stops at a batch with a write to try again, so a later batch never says that an unfinished one is done,
     * and nothing is sent that was planned before a pause.
     */
    async send(effects, fields) {
        const queue = effects.toSorted((a, b) => (PLACES[a.kind] ?? 0) - (PLACES[b.kind] ?? 0));
        let applied;
        while (queue.length > 0) {
            // The short batch comes first, so that a plan's last writes, such as a close and the body, stay together.
            const batch = queue.splice(0, queue.length % this.size || this.size);
            const readBack = queue.length === 0 && this.readsBack ? fields : undefined;
            applied = await applyEffects(this.step.github, batch, readBack);
            const again = await this.answer(batch, applied);
            if (again.length > 0)
                return { left: [...again.map(({ effect }) => effect), ...queue] };
        }
        this.stopIfRepeated(effects);
        return { left: [], issue: applied?.issue };
    }
    /** Halves, pauses, gives up or throws, as the refusals ask. Returns those that are worth another try. */
    async answer(batch, { failed, whole }) {
        for (const effect of batch.filter((each) => !failed.some(({ effect }) => effect === each))) {
            this.tries.delete(effect.kind);
            if (effect.kind === 'react')
                this.skipped.add((0,state_effects/* writeKey */.TE)(effect));
        }
        const tooHeavy = failed.some(({ error }) => error.remedy === 'halve') && this.readsBack;
        // A request may be refused as a whole for the sake of one optional write in it.
        const unclear = whole?.remedy === 'fail' && batch.length > 1 && failed.some(this.isOptional);
        if (tooHeavy || unclear) {
            [this.size, this.readsBack] = [Math.ceil(batch.length / 2), this.readsBack && batch.length > 1];
            return [...failed];
        }
        // The client has waited as long as it may for a request that is throttled as a whole. What is not found may have
        // been deleted by a racing run, and the next plan then does without it.
        const isFinal = (refusal) => refusal.error.status === 404
            ? this.isOptional(refusal)
            : refusal.error.remedy === 'fail' || whole?.remedy === 'wait';
        this.giveUp(failed.filter(isFinal));
        return this.pause(failed.filter((refusal) => !isFinal(refusal)));
    }
    /** Once the tries are used up, the least needed writes are given up first, in case they are what GitHub fails at. */
    async pause(failed) {
        const worst = failed.find(({ error }) => error.remedy === 'wait') ?? failed[0];
        if (!worst)
            return [];
        const triesOf = ({ effect }) => this.tries.get(effect.kind) ?? 0;
        for (const [kind, tries] of failed.map((each) => [each.effect.kind, triesOf(each)]))
            this.tries.set(kind, tries + 1);
        const attempt = Math.max(...failed.map(triesOf));
        return this.step.github.pause(worst.error, attempt).then(() => failed, () => {
            const spent = failed.filter((refusal) => triesOf(refusal) === attempt);
            const dropped = [spent.filter(isNicety), spent.filter(this.mayFail)].find((some) => some.length > 0) ?? spent;
            this.giveUp(dropped);
            return failed.filter((refusal) => !dropped.includes(refusal));
        });
    }
    stopIfRepeated(effects) {
        const textOf = (effect) => (0,block/* withoutBlock */.E5)(('body' in effect && effect.body) || '');
        const writes = effects.map((effect) => (0,state_effects/* writeKey */.TE)(effect) + textOf(effect)).join('\n');
        this.last = { writes, times: writes === this.last.writes ? this.last.times + 1 : 1 };
        if (this.last.times < MAX_REPEATS)
            return;
        const message = `Docket's writes to #${effects[0]?.issue.number ?? ''} do not stay. Re-run the job.`;
        const error = new github_errors/* GitHubError */.y_('github_unavailable', message, 0);
        this.giveUp(effects.map((effect) => ({ effect, error })));
    }
    isOptional = (refusal) => isNicety(refusal) || this.mayFail(refusal);
    /** Throws if any of the writes is needed. */
    giveUp(refusals) {
        const needed = refusals.find((refusal) => !this.isOptional(refusal));
        this.forbidden ||= needed?.error.reason === 'missing_permission';
        if (needed)
            throw needed.error;
        for (const { effect, error } of refusals) {
            const told = this.givenUp.some((earlier) => isAlike(earlier.effect, effect));
            // Another run may have deleted the comment, or made the label, a moment before.
            if (!told && error.status !== 404 && effect.kind !== 'create-label')
                this.step.log.warning(error.message);
            this.givenUp.push({ effect, error });
            this.skipped.add((0,state_effects/* writeKey */.TE)(effect));
        }
    }
}
/** Whether two writes are of one kind and to one issue, so that GitHub is likely to refuse both or neither. */
const isAlike = (a, b) => a.kind === b.kind && a.issue.number === b.issue.number;
/** For the `catch` of a request that is not an effect, and that a step can do without. */
const warnOfRefusal = ({ log }) => (error) => {
    if (!(error instanceof github_errors/* GitHubError */.y_))
        throw error;
    log.warning(error.message);
};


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
/* harmony export */   Y: () => (/* binding */ Roles),
/* harmony export */   t: () => (/* binding */ listedIn)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);



const listedIn = ({ edges }) => edges.map(({ permission, node }) => [node.databaseId, permission.toLowerCase()]);
const roleIn = ({ permission, role_name: name, user }) => _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .gg.findLast((role) => role === name || role === permission || user.permissions?.[role]);
const PEOPLE_PER_FIELD = 25;
/**
 * People's roles on a repository. GitHub's lists of collaborators leave out the access that comes through a team, so
 * a listed role is only the least that a person has. Listing many people takes one query, and `confirm` takes a
 * request for each person whose listed role is not enough. Nobody is asked about twice.
 */
class Roles {
    github;
    repo;
    listed = new Map();
    lookedFor = new Set();
    answers = new Map();
    collaborates = new Map();
    highest = new Map();
    isPrivate = false;
    constructor(github, repo) {
        this.github = github;
        this.repo = repo;
    }
    /** By id. That a person lacks a role here means something only once `confirm` has been asked for it. */
    get found() {
        return this.highest;
    }
    /** Whether `confirm` has spent a request on this person. */
    wasAsked({ id }) {
        return this.answers.has(id);
    }
    get askedCount() {
        return this.answers.size;
    }
    /** Gives all the roles that lists have shown so far. A token that may not list collaborators sees none. */
    list(people) {
        const fresh = people.filter((person) => !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .isBot */ .w2)(person) && !this.lookedFor.has(person.id));
        const field = (login, at) => `p${at}: collaborators(login: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(login)}, first: 1) { edges { permission node { databaseId } } }`;
        return {
            fields: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)([...new Set(fresh.map(({ login }) => login))], PEOPLE_PER_FIELD).map((logins) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(this.repo, `visibility ${logins.map(field).join(' ')}`)),
            tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingOrForbidden */ .zg,
            read: (answers) => {
                for (const { visibility, ...lists } of answers) {
                    this.isPrivate = visibility === 'PRIVATE';
                    for (const list of Object.values(lists))
                        for (const [id, role] of list ? listedIn(list) : []) {
                            this.listed.set(id, role);
                            this.raise(id, role);
                        }
                }
                for (const { id } of fresh)
                    this.lookedFor.add(id);
                return this.listed;
            },
        };
    }
    /** Makes `found` tell for certain whether the person has each of these roles, or fails. An App has none. */
    async confirm(person, wanted) {
        const { id, login } = person;
        if ((0,_state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .isBot */ .w2)(person) || wanted.every((role) => (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .atLeast */ .jZ)(this.highest.get(id), role)))
            return;
        if (!this.answers.has(id)) {
            const answer = await this.get(login, '/permission', /is not a user/i);
            this.answers.set(id, answer?.data.user.id === id ? roleIn(answer.data) : undefined);
        }
        const role = this.answers.get(id);
        // Unless a repository is private, every stranger has `read`.
        if (role === 'read' && !this.isPrivate) {
            if (!wanted.includes('read') || this.highest.has(id))
                return;
            if (!this.collaborates.has(id))
                this.collaborates.set(id, !!(await this.get(login, '', /./)));
            if (!this.collaborates.get(id))
                return;
        }
        if (role)
            this.raise(id, role);
    }
    /** Lists the people, and confirms the same roles for each. */
    lookup(people, wanted) {
        const list = this.list(wanted.length > 0 ? people : []);
        return {
            ...list,
            read: async (...answer) => {
                await list.read(...answer);
                for (const person of people)
                    await this.confirm(person, wanted);
                return this.found;
            },
        };
    }
    raise(id, role) {
        if (!(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .atLeast */ .jZ)(this.highest.get(id), role))
            this.highest.set(id, role);
    }
    /** Gives nothing for a 404 whose message matches `none`. Another 404 may mean that the token is not told. */
    get(login, path, none) {
        return this.github
            .send(`GET /repos/{owner}/{repo}/collaborators/{login}${path}`, { ...this.repo, login }, { to: `read the role of ${login}`, needs: 'contents: write' })
            .catch((error) => {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404) && none.test(error.message))
                return undefined;
            throw error;
        });
    }
}


/***/ }),

/***/ 3255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ isBehind),
/* harmony export */   TE: () => (/* binding */ writeKey),
/* harmony export */   xU: () => (/* binding */ describeEffect)
/* harmony export */ });
/** Tells one write from another. */
const writeKey = (effect) => effect.kind === 'comment' ? `#${effect.issue.number} ${effect.body}` : describeEffect(effect);
/**
 * Whether the thread that came back with these effects lacks something that an earlier read had. GitHub does not
 * promise that it is complete, so read it again before taking a comment for deleted.
 */
function isBehind(earlier, readBack, effects) {
    const deleted = effects.flatMap((effect) => (effect.kind === 'delete-comment' ? effect.comment : []));
    const accountedFor = new Set([...readBack, ...deleted].map(({ id }) => id));
    return earlier.some(({ id }) => !accountedFor.has(id));
}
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
