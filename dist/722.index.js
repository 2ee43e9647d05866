export const id = 722;
export const ids = [722];
export const modules = {

/***/ 722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OPERATION_NAMES: () => (/* binding */ OPERATION_NAMES),
  store: () => (/* binding */ store)
});

// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/store/json.ts

const MAX_DEPTH = 100;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s,:{}[\]]+/g;
const isObject = (json) => json instanceof Map;
const scalar = (value) => JSON.stringify(value);
const objectOf = (members) => new Map(Object.entries(members));
const memberOf = (json, key) => isObject(json) ? json.get(key) : undefined;
const textOf = (json) => typeof json === 'string' && json.startsWith('"') ? JSON.parse(json) : undefined;
/** `wrapping` is how many levels of the text are a format's own, and so do not count towards the depth. */
function readJson(text, wrapping = 0) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        return { problem: `is not JSON (${error.message})` };
    }
    const tokens = text.match(TOKEN) ?? [];
    let depth = 0;
    for (const token of tokens) {
        depth += token === '{' || token === '[' ? 1 : token === '}' || token === ']' ? -1 : 0;
        if (depth > MAX_DEPTH + wrapping)
            return { problem: `nests deeper than ${MAX_DEPTH} levels` };
    }
    let at = 0;
    const ends = (closer) => tokens[at] === closer && ++at > 0;
    const next = () => {
        const token = tokens[at++] ?? '';
        if (token === '[') {
            const items = [];
            while (!ends(']'))
                items.push(next());
            return items;
        }
        if (token === '{') {
            const members = new Map();
            while (!ends('}'))
                members.set(textOf(tokens[at++]) ?? '', next());
            return members;
        }
        // Clients differ in what they escape, and equal text has to compare as equal.
        return token.includes('\\') ? scalar(textOf(token) ?? '') : token;
    };
    return { json: next() };
}
function compact(json) {
    if (typeof json === 'string')
        return json;
    if (!isObject(json))
        return `[${json.map(compact).join(',')}]`;
    return `{${[...json].map(([key, value]) => `${JSON.stringify(key)}:${compact(value)}`).join(',')}}`;
}
function indented(json, margin = '\n') {
    if (typeof json === 'string')
        return json;
    const inner = `${margin}  `;
    const lines = isObject(json)
        ? [...json].map(([key, value]) => `${JSON.stringify(key)}: ${indented(value, inner)}`)
        : json.map((item) => indented(item, inner));
    const inside = lines.length > 0 ? `${inner}${lines.join(`,${inner}`)}${margin}` : '';
    return isObject(json) ? `{${inside}}` : `[${inside}]`;
}
const same = (a, b) => a !== undefined && compact(a) === compact(b);
/** GitHub renders a body as Markdown, so what would mention someone or open a tag is written as JSON's escape of it. */
const inert = (text) => text.replace(/<|(?<![A-Za-z0-9])@|&(?=#?\w{1,32};)/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
/** The text of an issue or comment, indented if there is room. Nothing, if it cannot fit. */
function bodyOf(json) {
    const tight = inert(compact(json));
    if (tight.length > markdown/* MAX_BODY */._D)
        return undefined;
    const roomy = inert(indented(json));
    return roomy.length > markdown/* MAX_BODY */._D ? tight : roomy;
}
/** An object merges into an object, key by key. Anything else takes the place of what was there. */
function merge(base, change) {
    if (!isObject(base) || !isObject(change))
        return change;
    const merged = new Map(base);
    for (const [key, value] of change)
        merged.set(key, merge(base.get(key), value));
    return merged;
}
/** The least to merge into `base` to get `wanted`, as far as a merge can: it removes no key. */
function difference(base, wanted) {
    if (!isObject(base) || !isObject(wanted))
        return wanted;
    const changed = [...wanted].filter(([key, value]) => !same(base.get(key), value));
    return new Map(changed.map(([key, value]) => [key, difference(base.get(key), value)]));
}

// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
// EXTERNAL MODULE: ./src/github/find-or-create.ts
var find_or_create = __webpack_require__(4765);
// EXTERNAL MODULE: ./src/store/layout.ts
var store_layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
;// CONCATENATED MODULE: ./src/store/entries.ts

/** It names the format of Docket's own keys in `_meta`. */
const CLIENT_VERSION = 'docket-1';
const REQUIRED = ['client_version', 'timestamp', 'update_mode'];
/** Nothing, for a comment that is not an entry, such as prose or `42`. */
function entryIn(comment) {
    const { json } = readJson(comment, 1);
    if (!isObject(json))
        return undefined;
    const [data, meta] = [json.get('_data'), json.get('_meta')];
    if (textOf(json.get('type')) === 'initial_state') {
        const first = data ?? json.get('data');
        return first === undefined ? undefined : { mode: 'initial', data: first, meta };
    }
    if (data === undefined)
        return readJson(comment).problem ? undefined : { mode: 'append', data: json };
    if (REQUIRED.some((key) => (memberOf(meta, key) ?? 'null') === 'null'))
        return undefined;
    const mode = textOf(memberOf(meta, 'update_mode'));
    return mode === 'replace' || (mode === 'append' && isObject(data)) ? { mode, data, meta } : undefined;
}
function envelopeOf({ mode, data }, { number, at, writer }) {
    return objectOf({
        _data: data,
        _meta: objectOf({
            client_version: scalar(CLIENT_VERSION),
            timestamp: timeOf(at),
            update_mode: scalar(mode === 'replace' ? mode : 'append'),
            issue_number: scalar(number),
            docket_step: scalar(writer.step),
            docket_attempt: scalar(writer.attempt),
        }),
        ...(mode === 'initial' && { type: scalar('initial_state') }),
    });
}
const postingStepOf = (entry) => ({
    step: textOf(memberOf(entry?.meta, 'docket_step')),
    attempt: Number(memberOf(entry?.meta, 'docket_attempt')),
});
/** A time as gh-store's Python client writes it, with `+00:00` for `Z`. */
const timeOf = (iso) => scalar(iso.replace(/Z$/, '+00:00'));

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
;// CONCATENATED MODULE: ./src/store/failures.ts



const tooLarge = (what) => new failure/* Failure */.H('limit_exceeded', `${what} would not fit in GitHub's ${(0,markdown/* count */.U9)(markdown/* MAX_BODY */._D, 'character')}. Split the object.`);
const unreadable = ({ number, body }) => new failure/* Failure */.H('invalid_object', `The body of #${number} ${readJson(body).problem ?? 'cannot be read'}. Mend it, or use the operation replace.`);
const untrusted = ({ number, author }) => new failure/* Failure */.H('untrusted_object', `#${number} was opened by ${author?.login ?? 'a deleted account'}, who has no write access and is not in CODEOWNERS. Add the login to trusted_authors, or delete the object.`);

;// CONCATENATED MODULE: ./src/store/object.ts



/** Far longer than a run takes from reading an issue to writing its body, with every retry. */
const SLOWEST_WRITE = time/* HOUR */.dp;
const isUpdate = (comment) => comment.entry !== undefined && comment.entry.mode !== 'initial';
const applied = (value, { mode, data }) => mode === 'replace' ? data : value && merge(value, data);
const reacted = (comment, content, who) => comment.reactions.some((reaction) => reaction.content === content && who(reaction.by));
const isMarked = (comment, { layout, allowed }) => reacted(comment, layout.processed, allowed);
const rejection = ({ processed }) => processed === 'CONFUSED' ? 'THUMBS_DOWN' : 'CONFUSED';
const isRejected = (comment, { layout, trusted }) => reacted(comment, rejection(layout), trusted);
const writtenAt = ({ edits, createdAt }) => edits[0]?.at ?? createdAt;
/** Whether an update was processed so long before the body was last written that the body must hold it. */
const isSurelyInBody = (comment, issue, rules) => isUpdate(comment) &&
    isMarked(comment, rules) &&
    Date.parse(comment.at) < Date.parse(writtenAt(issue)) - SLOWEST_WRITE;
/**
 * An object's present value: its body with the recent updates applied, whether or not they are marked as processed. A
 * slow run may have written an old body over a newer one, and bare JSON cannot say which updates it holds. Applying
 * them again is safe: a series of merges gives the same result on a value that already holds some of them.
 */
function currentState(issue, rules) {
    const recent = issue.comments
        .slice(issue.comments.findLastIndex((comment) => isSurelyInBody(comment, issue, rules)) + 1)
        .filter(isUpdate);
    // Processed updates up to `barrier` are not applied again. That would undo a later edit of the body by hand, or a
    // later update that cannot be repeated because its comment was edited or its author lost access.
    const handEditAt = issue.edits.find(({ by }) => !rules.trusted(by))?.at ?? '';
    const barrier = recent.findLastIndex((comment) => isMarked(comment, rules) &&
        comment.at <= writtenAt(issue) &&
        (comment.at <= handEditAt || comment.edited || !rules.allowed(comment.author)));
    let value = readJson(issue.body).json;
    const pending = [];
    const oversize = [];
    for (const [at, comment] of recent.entries()) {
        const marked = isMarked(comment, rules);
        if (!rules.allowed(comment.author) || isRejected(comment, rules) || (marked && at <= barrier))
            continue;
        const next = applied(value, comment.entry);
        const fits = next === undefined || (marked && comment.at <= writtenAt(issue)) || bodyOf(next) !== undefined;
        if (!fits) {
            oversize.push(comment);
            continue;
        }
        value = next;
        if (!marked)
            pending.push(comment);
    }
    return { value, pending, oversize };
}
/** Like `currentState`, but throws if the object has no readable value. */
function readableState(issue, rules) {
    const { value, ...rest } = currentState(issue, rules);
    if (value === undefined)
        throw unreadable(issue);
    return { value, ...rest };
}
/** The writes that finish processing an object: put the value in the body, react to each entry, close the issue. */
function planProcessing(issue, { value, pending, oversize }, rules) {
    const { layout, allowed, trusted } = rules;
    const react = (comment, reaction) => ({
        kind: 'react',
        issue,
        comment,
        reaction,
    });
    const first = issue.comments.find((comment) => comment.entry?.mode === 'initial' && trusted(comment.author));
    const effects = [
        ...oversize.flatMap((comment) => [react(comment, rejection(layout)), react(comment, layout.processed)]),
        ...pending.map((comment) => react(comment, layout.processed)),
        ...[layout.processed, layout.initialState].flatMap((mark) => first && !reacted(first, mark, allowed) ? react(first, mark) : []),
    ];
    const body = same(readJson(issue.body).json, value) ? undefined : bodyOf(value);
    if (body !== undefined)
        effects.unshift({ kind: 'edit', issue, body });
    if (issue.open)
        effects.push({ kind: 'close', issue, reason: 'completed' });
    return effects;
}

;// CONCATENATED MODULE: ./src/store/history.ts



/** An update that Docket once took stays in the history after its author has left. */
const counts = (comment, rules) => !isRejected(comment, rules) &&
    (rules.allowed(comment.author) || isMarked(comment, { ...rules, allowed: rules.trusted }));
const itemOf = ({ mode, data, meta }, at, id) => objectOf({
    timestamp: timeOf(at),
    type: scalar(mode === 'initial' ? 'initial_state' : 'update'),
    data,
    comment_id: scalar(id),
    metadata: meta ??
        objectOf({ client_version: scalar('legacy'), timestamp: timeOf(at), update_mode: scalar('append') }),
});
/** An object's history in gh-store's format. If no comment holds the first state, the issue's first body is used. */
function historyOf(issue, rules) {
    const comments = issue.comments.filter((comment) => counts(comment, rules));
    const items = comments.flatMap(({ entry, at, id }) => (entry ? [itemOf(entry, at, id)] : []));
    const data = readJson(issue.firstBody ?? '').json;
    if (data === undefined || comments.some(({ entry }) => entry?.mode === 'initial'))
        return items;
    return [itemOf({ mode: 'initial', data }, issue.createdAt, null), ...items];
}
/** The kept issue's value, with the updates that clients posted on its duplicates put in their place in time. */
function withDuplicates(value, kept, duplicates, rules) {
    const updatesOf = ({ comments }) => comments.filter(isUpdate).filter((comment) => counts(comment, rules));
    const strays = duplicates.flatMap(updatesOf);
    const since = Math.min(...strays.map(({ id }) => id));
    return [...strays, ...updatesOf(kept).filter(({ id }) => id > since)]
        .sort((a, b) => a.id - b.id)
        .reduce((merged, { entry }) => applied(merged, entry) ?? merged, value);
}
/**
 * The update that turns `value` into `wanted`. It is a merge if possible, because a replace would undo any update
 * that is posted meanwhile.
 */
function entryFrom(value, wanted) {
    const data = difference(value, wanted);
    return isObject(data) && same(merge(value, data), wanted)
        ? { mode: 'append', data }
        : { mode: 'replace', data: wanted };
}

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/issue-parts.ts
var issue_parts = __webpack_require__(7423);
// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
;// CONCATENATED MODULE: ./src/github/store/nodes.ts


/** What Docket asks about a stored object's issue, beside how it reads the answer. */
const HEADER_FIELDS = `id number url state body createdAt updatedAt author ${graphql/* ACTOR */.W1}
  labels(first: 100) { nodes { name } } count: comments { totalCount }`;
const commentsField = (size, before) => `comments(last: ${size}${before ? `, before: ${(0,graphql/* literal */.eu)(before)}` : ''}) {
    pageInfo { hasPreviousPage startCursor }
    nodes {
      id fullDatabaseId createdAt lastEditedAt body author ${graphql/* ACTOR */.W1}
      reactionGroups { content viewerHasReacted reactors(first: 20) { nodes { ... on Actor ${graphql/* ACTOR */.W1} } } }
    }
  }`;
/** Each comment asked for costs a hundredth of a point, and the value seldom depends on more than the last few. */
const STORED_FIELDS = `${HEADER_FIELDS} ${commentsField(25)}
  edits: userContentEdits(first: 100) { totalCount nodes { editedAt editor ${graphql/* ACTOR */.W1} } }
  original: userContentEdits(last: 1) { nodes { diff deletedAt } }`;
const headerOf = (node) => ({
    number: node.number,
    nodeId: node.id,
    url: node.url,
    open: node.state === 'OPEN',
    author: (0,graphql/* personOf */.Re)(node.author),
    labels: node.labels?.nodes.map(({ name }) => name) ?? [],
    body: node.body,
    createdAt: node.createdAt,
    updatedAt: node.updatedAt,
    commentCount: node.count.totalCount,
});
/**
 * Only 20 people are listed for each reaction, so the token's own is taken from `viewerHasReacted`. `viewer` is the
 * token's login.
 */
const commentsOf = ({ comments }, viewer) => comments.nodes.map((node) => ({
    id: Number(node.fullDatabaseId),
    nodeId: node.id,
    author: (0,graphql/* personOf */.Re)(node.author),
    at: node.createdAt,
    edited: node.lastEditedAt !== null,
    entry: entryIn(node.body),
    reactions: (node.reactionGroups ?? []).flatMap(({ content, viewerHasReacted, reactors }) => [...reactors.nodes.map(graphql/* personOf */.Re), viewerHasReacted ? { login: viewer, id: 0 } : null].flatMap((by) => by ? { content, by } : [])),
}));
function storedOf(node, viewer) {
    const { nodes = [], totalCount = 0 } = node.edits ?? {};
    const [original] = node.original?.nodes ?? [];
    return {
        ...headerOf(node),
        comments: commentsOf(node, viewer),
        edits: nodes
            .slice(0, totalCount - 1)
            .map(({ editor, editedAt }) => ({ by: (0,graphql/* personOf */.Re)(editor), at: editedAt })),
        firstBody: original ? (original.deletedAt === null ? original.diff : null) : node.body,
    };
}

;// CONCATENATED MODULE: ./src/github/store/issues.ts






/** One page of issues, open or closed, newest first. */
function pageLookup(repo, { label, fields, size }, cursor) {
    const list = `issues(first: ${size}${(0,issue_lists/* filterArguments */.Bo)({ label })}, orderBy: { field: CREATED_AT, direction: DESC }${(0,graphql/* after */.Pl)(cursor)})`;
    return {
        fields: [(0,graphql/* repository */.Jk)(repo, `${list} { ${graphql/* PAGE_INFO */.nW} nodes { ${fields} } }`)],
        needs: 'issues: read',
        read: ([answer]) => answer.issues,
    };
}
const wholeList = (github, repo, list, first) => (0,graphql/* allNodes */.Bq)(first, (cursor) => (0,lookup/* askFor */.dq)(github, pageLookup(repo, list, cursor), 'list the stored objects'));
/** Each lookup's result, with `size` of them to a request. */
async function askEach(github, lookups, size) {
    const results = [];
    for (const some of (0,graphql/* chunks */.VN)(lookups, size)) {
        const named = Object.fromEntries(some.map((lookup, at) => [`n${at}`, lookup]));
        results.push(...Object.values(await (0,lookup/* ask */.kA)(github, named, { to: 'read the stored objects' })));
    }
    return results;
}
/** Those of the numbers that are issues. */
async function readNumbered(github, repo, numbers, { fields, size }) {
    const lookups = numbers.map((number) => (0,issue_parts/* issueLookup */.qZ)(repo, number, fields, (node) => node));
    return (await askEach(github, lookups, size)).filter((node) => node !== undefined);
}
/** The newest few issues with each of some labels. */
async function readLabelled(github, repo, labels) {
    const lookups = labels.map((label) => pageLookup(repo, { label, fields: HEADER_FIELDS, size: 5 }));
    return (await askEach(github, lookups, 100)).map(({ nodes }) => nodes.map(headerOf));
}
/** The comments before those of `page`. */
async function earlierComments(github, repo, number, page) {
    const cursor = page.comments.pageInfo.startCursor;
    const [earlier] = cursor
        ? await readNumbered(github, repo, [number], {
            fields: commentsField(100, cursor),
            size: 1,
        })
        : [];
    if (!earlier)
        throw new failure/* Failure */.H('github_unavailable', 'GitHub cut a list short. Re-run the job.');
    return earlier;
}
/**
 * Closes an issue and sets all its labels in one write, so that a killed run cannot leave one done without the other.
 */
async function closeAndRelabel(github, repo, number, labels) {
    const call = { to: `close and label #${number}`, needs: 'issues: write', idempotent: true };
    await github.rest('PATCH /repos/{owner}/{repo}/issues/{number}', { ...repo, number, state: 'closed', labels }, call);
}

// EXTERNAL MODULE: ./src/github/issues.ts
var github_issues = __webpack_require__(5039);
;// CONCATENATED MODULE: ./src/actions/store/issues.ts







const readNodes = ({ step }, numbers) => readNumbered(step.github, step.run.repo, numbers, { fields: STORED_FIELDS, size: 20 });
/** Reads back through the comments as far as the value depends on them, or with `whole` to the first. */
async function loadIssue(session, node, whole = false) {
    const { step, viewer, trusted } = session;
    let issue = storedOf(node, viewer);
    const farEnough = () => !whole &&
        issue.comments.some((comment) => isSurelyInBody(comment, issue, { ...session, allowed: trusted }));
    for (let page = node; page.comments.pageInfo.hasPreviousPage && !farEnough();) {
        page = await earlierComments(step.github, step.run.repo, node.number, page);
        issue = { ...issue, comments: [...commentsOf(page, viewer), ...issue.comments] };
    }
    return withAccessLoaded(session, issue);
}
async function withAccessLoaded(session, issue) {
    const involved = issue.comments
        .filter(({ entry }) => entry)
        .flatMap(({ author, reactions }) => {
        const markers = reactions
            .filter(({ content }) => content === session.layout.processed)
            .map(({ by }) => by);
        // One writer's mark is enough, and anyone can react.
        return markers.some(session.allowed) ? [author] : [author, ...markers];
    });
    await session.loadAccess([issue.author, ...involved]);
    return issue;
}
async function reread(session, number, whole = false) {
    const [node] = await readNodes(session, [number]);
    if (!node)
        throw new failure/* Failure */.H('issue_not_found', `#${number} was deleted or transferred during this run.`);
    return loadIssue(session, node, whole);
}
/** The issues that could be objects among those that no list shows yet. */
async function unlisted({ step, listing, }) {
    const { github, run } = step;
    const { issues, highest } = await (0,lookup/* askFor */.dq)(github, (0,github_issues/* unlistedLookup */.pU)(github, run.repo, listing), 'look for the newest objects');
    return {
        highest,
        numbers: issues.filter(({ firstBody }) => !readJson(firstBody).problem).map(({ number }) => number),
    };
}

// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/github/roles.ts
var github_roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/github/teams.ts
var github_teams = __webpack_require__(4769);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/state/trust.ts
var state_trust = __webpack_require__(4715);
;// CONCATENATED MODULE: ./src/store/codeowners.ts
/** The first that exists applies. The order is gh-store's, so that both agree on who counts. */
const CODEOWNERS_PATHS = ['.github/CODEOWNERS', 'docs/CODEOWNERS', 'CODEOWNERS'];
/** Everyone who owns any path, in small letters. A team is `org/slug`. */
function codeownersIn(text) {
    const names = text
        .toLowerCase()
        .split('\n')
        .flatMap((line) => line
        .replace(/(^|\s)#.*/, '')
        .trim()
        .split(/(?<!\\)\s+/)
        .slice(1))
        .flatMap((word) => /^@([\w-]+(?:\/[\w.-]+)?)$/.exec(word)?.[1] ?? []);
    const owners = [...new Set(names)];
    return {
        logins: owners.filter((name) => !name.includes('/')),
        teams: owners.filter((name) => name.includes('/')),
    };
}

// EXTERNAL MODULE: ./src/actions/config.ts
var config = __webpack_require__(5613);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
;// CONCATENATED MODULE: ./src/actions/store/session.ts














const CONFIG = 'store.yml';
/** Reads the config and `first` in one request, on the guess that the labels are the usual ones. */
async function openStore(step, first) {
    const { github, run } = step;
    const guess = first(store_layout/* DEFAULT_LAYOUT */.zR);
    const started = performance.now();
    const loaded = await (0,lookup/* ask */.kA)(github, {
        config: (0,config/* configLookup */.rd)(step, CONFIG),
        owners: (0,files/* fileLookup */.n$)(github, run.repo, CODEOWNERS_PATHS),
        listing: (0,github_issues/* listingLookup */.du)(run.repo, 1),
        newest: pageLookup(run.repo, { fields: HEADER_FIELDS, size: 20 }),
        guess,
        viewer: lookup/* viewer */.lJ,
    }, { to: 'read the store' });
    const openedAt = step.clock.now() - (performance.now() - started);
    if (!loaded.config && step.inputs.text('config_path'))
        throw (0,config/* noSuchConfig */.dL)(step, CONFIG);
    const layout = loaded.config
        ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(691), __webpack_require__.e(179)]).then(__webpack_require__.bind(__webpack_require__, 7179))).readStoreConfig(loaded.config)
        : store_layout/* DEFAULT_LAYOUT */.zR;
    const wanted = first(layout);
    const answer = wanted.fields.join() === guess.fields.join()
        ? loaded.guess
        : await (0,lookup/* askFor */.dq)(github, wanted, 'read the store');
    const people = accessChecks(step, loaded.viewer, loaded.owners?.text ?? '');
    return [
        {
            step,
            layout,
            openedAt,
            viewer: loaded.viewer,
            listing: loaded.listing,
            newest: loaded.newest.nodes,
            ...people,
        },
        answer,
    ];
}
function accessChecks(step, login, codeowners) {
    const { github, run } = step;
    const trust = step.trust(login);
    const { logins, teams } = codeownersIn(codeowners);
    const roles = new github_roles/* Roles */.Y(github, run.repo);
    const [asked, owners] = [new Set(), new Set()];
    const trusted = (person) => (0,state_trust/* trusts */.i)(trust, person);
    const allowed = (person) => person !== null &&
        (trusted(person) ||
            (0,thread/* atLeast */.jZ)(roles.found.get(person.id), 'write') ||
            owners.has(person.id) ||
            logins.includes(person.login.toLowerCase()));
    async function loadAccess(people) {
        const fresh = people
            .filter((person) => person !== null)
            .filter((person) => !(0,thread/* isBot */.w2)(person) && !allowed(person) && !asked.has(person.id));
        const unknown = [...new Map(fresh.map((person) => [person.id, person])).values()];
        for (const some of (0,graphql/* chunks */.VN)(unknown, 100)) {
            const unread = asked.size === 0 ? teams : [];
            const to = 'check who may write to the store';
            const { members } = await (0,lookup/* ask */.kA)(github, { roles: roles.list(some), members: (0,reach/* membersLookup */.Y)(step, unread) }, { to });
            for (const { id } of [...members.values()].flat())
                owners.add(id);
            for (const person of some) {
                if (!allowed(person))
                    await roles.confirm(person, ['write']);
                asked.add(person.id);
            }
            // An unreadable team is only a warning, or any stranger's comment would stop the store. GitHub requires a team
            // in CODEOWNERS to have write access anyway.
            const hidden = unread.find((team) => !members.has(team));
            if (hidden && !some.every(allowed))
                step.log.warning(`CODEOWNERS: ${(0,github_teams/* unreadableTeam */.B)(hidden).message}`);
        }
    }
    return { trusted, allowed, loadAccess };
}

;// CONCATENATED MODULE: ./src/actions/store/object-index.ts







/** Every object, open or closed, a hundred to a request. `more` selects further fields where a list gives them. */
async function openIndex(step, more = '') {
    const { github, run } = step;
    const listOf = ({ baseLabel }) => ({
        label: baseLabel,
        fields: `${HEADER_FIELDS} ${more}`,
        size: 100,
    });
    const [session, first] = await openStore(step, (layout) => pageLookup(run.repo, listOf(layout)));
    const { layout } = session;
    const listed = await wholeList(github, run.repo, listOf(layout), first);
    const late = await readNumbered(github, run.repo, (await unlisted(session)).numbers, listOf(layout));
    const nodes = new Map([...session.newest, ...listed, ...late].map((node) => [node.number, node]));
    const objects = new Map();
    const headers = [...nodes.values()].map(headerOf).filter((header) => (0,store_layout/* isLive */.DG)(header, layout));
    for (const header of headers.sort((a, b) => a.number - b.number)) {
        const id = (0,store_layout/* idOf */.TH)(header, layout) ?? '';
        const object = objects.get((0,store_layout/* lowerCase */.gQ)(id)) ?? { id, live: [] };
        object.live.push(header);
        objects.set((0,store_layout/* lowerCase */.gQ)(id), object);
    }
    await session.loadAccess(headers.map(({ author }) => author));
    return { session, objects: [...objects.values()], nodes };
}
/** Each object's value as it was last processed. One that cannot be read is warned of, and stops no other. */
const valuesIn = ({ session, objects }) => objects.flatMap(({ id, live }) => {
    const own = live.find(({ author }) => session.allowed(author));
    const header = own ?? live[0];
    if (!header)
        return [];
    const value = own && readJson(own.body).json;
    if (value === undefined)
        session.step.log.warning(`"${id}" is passed over. ${(own ? unreadable : untrusted)(header).message}`);
    return [{ id, header, value }];
});

;// CONCATENATED MODULE: ./src/actions/store/find.ts









const MAX_ALIASES = 5;
const headersQuery = (id, layout) => ({
    label: (0,store_layout/* uidLabel */.hu)(id, layout),
    fields: HEADER_FIELDS,
    size: 100,
});
/** Comments cost rate-limit points for each issue asked for, so only the likeliest two come with theirs. */
function idLookup({ run }, id, layout) {
    const list = headersQuery(id, layout);
    const [headers, nodes] = [
        pageLookup(run.repo, { ...list, size: 10 }),
        pageLookup(run.repo, { ...list, fields: STORED_FIELDS, size: 2 }),
    ];
    return {
        ...headers,
        fields: [...headers.fields, ...nodes.fields],
        read: async ([first, second]) => [await headers.read([first], []), await nodes.read([second], [])],
    };
}
/** Opens the store at the step's `object_id`. */
async function openObject(step) {
    const id = step.inputs.required('object_id');
    const [session, pages] = await openStore(step, (layout) => idLookup(step, id, layout));
    const problem = (0,store_layout/* labelProblem */.W6)((0,store_layout/* uidLabel */.hu)(id, session.layout));
    if (problem)
        throw (0,actions_inputs/* badInput */.AN)('object_id', `goes into the label "${(0,store_layout/* uidLabel */.hu)(id, session.layout)}", but ${problem}. Choose another id.`);
    return [session, await find(session, id, pages)];
}
async function find(session, id, pages) {
    const { step, layout } = session;
    const [first, { nodes }] = pages ?? (await (0,lookup/* askFor */.dq)(step.github, idLookup(step, id, layout), `look for "${id}"`));
    const headers = [
        ...session.newest,
        ...(await wholeList(step.github, step.run.repo, headersQuery(id, layout), first)),
    ];
    const listed = partitionIssues(session, id, headers, nodes);
    if (listed.live.length > 0)
        return { ...listed, highest: 0 };
    const { numbers, highest } = await unlisted(session);
    return {
        ...partitionIssues(session, id, headers, [...nodes, ...(await readNodes(session, numbers))]),
        highest,
    };
}
function partitionIssues({ layout }, id, headers, nodes) {
    const all = [...new Map([...headers, ...nodes].map((node) => [node.number, headerOf(node)])).values()]
        .filter((header) => (0,store_layout/* hasId */.YC)(header, id, layout))
        .sort((a, b) => a.number - b.number);
    return {
        id,
        nodes,
        live: all.filter((header) => (0,store_layout/* isLive */.DG)(header, layout)),
        inactive: all.filter((header) => !(0,store_layout/* isLive */.DG)(header, layout)),
    };
}
/** The oldest issue whose author may write to the store. An author can always edit the body, so no other is trusted. */
async function objectIn(session, { id, live, nodes }, whole = false) {
    for (const { number } of live) {
        const node = nodes.find((node) => node.number === number);
        const issue = await (node ? loadIssue(session, node, whole) : reread(session, number, whole));
        if (!session.allowed(issue.author))
            continue;
        if (live.length > 1)
            session.step.log.warning(`${live.length} issues have the id "${id}", and #${number} counts. Run deduplicate.`);
        return issue;
    }
    if (live[0])
        throw untrusted(live[0]);
    return undefined;
}
/** Follows aliases, and ids that were merged into another. `path` holds the ids that led here. */
async function resolve(session, found, { whole = false, path = [] } = {}) {
    const { id } = found;
    const chain = [...path, id];
    if (path.map(store_layout/* lowerCase */.gQ).includes((0,store_layout/* lowerCase */.gQ)(id)) || path.length > MAX_ALIASES) {
        const fault = path.length > MAX_ALIASES ? `are more than ${MAX_ALIASES} in a row` : 'form a loop';
        throw new failure/* Failure */.H('alias_loop', `The aliases ${chain.join(' → ')} ${fault}. Remove one of their ALIAS-TO: labels.`);
    }
    const issue = await objectIn(session, found, whole);
    const merged = found.inactive.map(store_layout/* mergedInto */.P_).at(-1);
    const target = issue ? (0,store_layout/* aliasOf */.O5)(issue) : merged && (0,store_layout/* lowerCase */.gQ)(merged) !== (0,store_layout/* lowerCase */.gQ)(id) ? merged : undefined;
    return target ? resolve(session, await find(session, target), { whole, path: chain }) : { id, issue };
}

;// CONCATENATED MODULE: ./src/actions/store/results.ts



const outputsOf = (header, value) => ({
    data: value && compact(value),
    version: (0,store_layout/* versionOf */.E4)(header),
    issue_number: header.number,
    issue_url: header.url,
});
const found = (summary, outputs) => ({
    status: 'found',
    reason: 'store_read',
    summary,
    outputs,
});
const written = (step, status, summary, outputs) => step.dryRun
    ? { status: 'skipped', reason: 'dry_run', summary: `Dry run: ${summary}`, outputs }
    : { status, reason: 'store_written', summary, outputs };
const unchanged = (summary, outputs) => ({
    status: 'unchanged',
    reason: 'store_settled',
    summary,
    outputs,
});
const notFound = (id) => ({
    status: 'not_found',
    reason: 'no_such_object',
    summary: `No object has the id ${(0,markdown/* code */.aY)(id)}.`,
});
/** A write that went nowhere must not look like a success. `asked` differs from `id` if it is an alias. */
const nothingToWrite = (id, asked = id) => ({
    ...notFound(id),
    failure: asked === id
        ? `No object has the id "${id}". Create it first.`
        : `"${asked}" stands for "${id}", and no object has that id. Create "${id}" first.`,
});

// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/state/effects.ts
var state_effects = __webpack_require__(3255);
;// CONCATENATED MODULE: ./src/actions/store/write.ts












/** The issue after some effects were sent. `node` is what their answer held of it. */
async function readBack(session, { number, comments }, effects, node) {
    if (!node)
        return reread(session, number);
    const latest = storedOf(node, session.viewer);
    if ((0,state_effects/* isBehind */.Jm)(comments.slice(-1), latest.comments, effects))
        return reread(session, number);
    // Pages before the last need no second read, unless these effects changed them.
    const start = comments.findIndex(({ nodeId }) => nodeId === node.comments.nodes[0]?.id);
    const earlier = comments.slice(0, Math.max(start, 0));
    const touched = effects.some((effect) => 'comment' in effect && earlier.some(({ id }) => id === effect.comment.id));
    if (earlier.length === 0 || touched)
        return loadIssue(session, node);
    return withAccessLoaded(session, { ...latest, comments: [...earlier, ...latest.comments] });
}
/** Writes the value into the body, marks the updates and closes the issue, until a read shows nothing left to do. */
async function processIssue(session, issue) {
    const { step } = session;
    let now = readableState(issue, session);
    let effects = planProcessing(issue, now, session);
    const changed = effects.length > 0;
    const leftOut = new Set(now.oversize.map(({ id }) => id));
    await new issue_writer/* IssueWriter */.Du(step).write(effects, STORED_FIELDS, async (sent) => {
        issue = await readBack(session, issue, effects, sent.issue);
        now = readableState(issue, session);
        for (const { id } of now.oversize)
            leftOut.add(id);
        return (effects = planProcessing(issue, now, session));
    });
    for (const id of leftOut)
        step.log.warning(`Comment ${id} on #${issue.number} is left out. ${tooLarge('The value').message}`);
    return { issue, value: now.value, oversize: now.oversize, changed };
}
function postingStep({ step }, { mode, data }) {
    const what = (0,block/* digest */.br)([step.environment.GITHUB_ACTION, mode, compact(data)].join('\n')).slice(0, 12);
    return { step: `${step.run.job}/${what}`, attempt: step.run.attempt };
}
function commentFor(session, number, entry) {
    const at = (0,time/* isoTime */.Ly)(session.step.clock.now());
    const body = bodyOf(envelopeOf(entry, { number, at, writer: postingStep(session, entry) }));
    if (body === undefined)
        throw tooLarge("The data, with gh-store's envelope,");
    return body;
}
/** The comments in which this step posted an entry: in this attempt, or with `earlier` in one before it. */
function ownComments(session, issue, entry, earlier = false) {
    const own = postingStep(session, entry);
    return issue.comments.filter((comment) => {
        const { step, attempt } = postingStepOf(comment.entry);
        return session.trusted(comment.author) && step === own.step && (attempt !== own.attempt) === earlier;
    });
}
/** Adds an entry to the log, once. */
async function postEntry(session, issue, entry) {
    const body = commentFor(session, issue.number, entry);
    const last = issue.comments.at(-1)?.id ?? 0;
    const post = [{ kind: 'comment', issue, body }];
    await new issue_writer/* IssueWriter */.Du(session.step).write(post, STORED_FIELDS, async (sent) => {
        issue = await readBack(session, issue, post, sent.issue);
        return ownComments(session, issue, entry).some(({ id }) => id > last) ? [] : sent.left;
    });
    return issue;
}
async function closeWithLabels({ step }, { number }, labels) {
    if ((0,dry_run/* isDryRun */.v)(step, [`close #${number} and label it ${labels.join(', ')}`]))
        return;
    await closeAndRelabel(step.github, step.run.repo, number, labels);
}

;// CONCATENATED MODULE: ./src/actions/store/update.ts









/** GitHub allows 2,500 comments on an issue. The rest is room for updates that are already on their way. */
const MAX_COMMENTS = 2400;
async function update(step, entry) {
    const [session, found] = await openObject(step);
    const { id, issue } = await resolve(session, found, { whole: step.run.attempt > 1 });
    if (!issue)
        return nothingToWrite(id, found.id);
    const changed = await applyUpdate(session, issue, entry);
    return written(step, 'updated', `Updated ${(0,markdown/* code */.aY)(id)}.`, outputsOf(changed.issue, changed.value));
}
/** Posts an update, unless an earlier attempt of this step did, and applies all that are pending. */
async function applyUpdate(session, issue, entry) {
    if (ownComments(session, issue, entry, true).some((own) => !isRejected(own, session)))
        return processIssue(session, issue);
    const value = applied(currentState(issue, session).value, entry);
    if (value === undefined)
        throw unreadable(issue);
    if (bodyOf(value) === undefined)
        throw tooLarge('The new value');
    if (issue.commentCount >= MAX_COMMENTS)
        throw new failure/* Failure */.H('limit_exceeded', `#${issue.number} has ${(0,markdown/* count */.U9)(issue.commentCount, 'comment')}, and GitHub stops at 2,500. Get the object, delete it and create it again.`);
    if ((0,dry_run/* isDryRun */.v)(session.step, [`comment on #${issue.number}: ${commentFor(session, issue.number, entry)}`]))
        return { issue, value };
    const processed = await processIssue(session, await postEntry(session, issue, entry));
    // A racing update may have taken the room. It is still among `oversize` if GitHub refused the reaction that rejects it.
    const isLeftOut = (own) => isRejected(own, session) || processed.oversize.includes(own);
    if (ownComments(session, processed.issue, entry).some(isLeftOut))
        throw tooLarge('The new value');
    return processed;
}

;// CONCATENATED MODULE: ./src/actions/store/duplicates.ts











/** Works on `object_id`, else on every object. */
const deduplicate = async (step) => {
    const { session, objects } = step.inputs.text('object_id')
        ? await openObject(step).then(([session, found]) => ({ session, objects: [found] }))
        : await openIndex(step);
    const closed = [];
    for (const { id, live } of objects) {
        if (live.length === 0)
            return notFound(id);
        if (live.length > 1)
            closed.push(...(await keepOldest(session, live)));
    }
    const summary = `Retired ${(0,markdown/* count */.U9)(closed.length, 'duplicate')}.`;
    const outputs = { data: JSON.stringify(closed) };
    return closed.length > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
};
/**
 * Merges duplicates into the oldest issue. Their updates are copied before they are closed, so a killed run loses
 * none.
 */
async function keepOldest(session, live) {
    const issues = [];
    const numbers = live.map(({ number }) => number);
    for (const node of await readNodes(session, numbers))
        issues.push(await loadIssue(session, node, true));
    const kept = issues.find(({ author }) => session.allowed(author));
    if (!kept)
        return [];
    const duplicates = issues.filter((issue) => issue !== kept);
    const { value } = readableState(kept, session);
    const data = withDuplicates(value, kept, duplicates, session);
    if (!same(value, data))
        await applyUpdate(session, kept, entryFrom(value, data));
    for (const duplicate of duplicates)
        await closeWithLabels(session, duplicate, (0,store_layout/* duplicateLabels */.j1)(duplicate, kept, session.layout));
    return duplicates.map(({ number }) => number);
}
/** Closes the later issues that racing Docket runs opened for an id and never commented on. Returns the rest. */
async function closeUnusedDuplicates(session, live) {
    const [first, ...later] = live;
    if (!first)
        return [];
    if (later.length > 0)
        await session.loadAccess([first.author]);
    const unused = later.filter(({ author, commentCount }) => session.allowed(first.author) && session.trusted(author) && commentCount === 0);
    for (const duplicate of unused)
        await closeWithLabels(session, duplicate, (0,store_layout/* duplicateLabels */.j1)(duplicate, first, session.layout));
    return live.filter((header) => !unused.includes(header));
}

;// CONCATENATED MODULE: ./src/actions/store/create.ts











const WIDEST_NUMBER = 999_999_999;
/**
 * Creates an object. If runs race, the lowest-numbered issue holds it, and the run that posted that issue's earliest
 * initial state reports `created`.
 */
async function create(step, data) {
    const [session, before] = await openObject(step);
    const { id } = before;
    const entry = { mode: 'initial', data };
    commentFor(session, WIDEST_NUMBER, entry);
    const summary = `Created ${(0,markdown/* code */.aY)(id)}.`;
    if (step.dryRun && before.live.length === 0)
        return written(step, 'created', summary);
    const candidates = before.live.length > 0 ? before : await create_open(session, before, data);
    const live = await closeUnusedDuplicates(session, candidates.live);
    const issue = await objectIn(session, { ...candidates, live }, step.run.attempt > 1);
    const own = issue && (await claim(session, issue, entry));
    if (!own) {
        const failure = `An object with the id "${id}" exists${issue ? ` as #${issue.number}` : ''}. Use update or replace. Ids ignore letter case.`;
        return {
            status: 'error',
            reason: 'object_exists',
            summary: `${(0,markdown/* code */.aY)(id)} exists already.`,
            failure,
            outputs: issue && outputsOf(issue),
        };
    }
    const processed = await processIssue(session, own);
    return written(step, 'created', summary, outputsOf(processed.issue, processed.value));
}
/** Opens an issue, and returns all that have been opened for the id since it was found free. */
async function create_open(session, { id, highest }, data) {
    const { step, layout } = session;
    const draft = { title: `Stored Object: ${id}`, body: bodyOf(data) ?? '', labels: (0,store_layout/* newLabels */._H)(id, layout) };
    // Only its labels tell an object's id, so every new issue that could be an object is read.
    const isSame = ({ firstBody }) => !readJson(firstBody).problem;
    const searched = { summaries: [], highest };
    const { numbers, made } = await (0,find_or_create/* findOrCreate */.f)(step.github, step.run.repo, searched, { ...draft, isSame });
    const candidates = partitionIssues(session, id, [], await readNodes(session, numbers));
    if (candidates.live.length > 0)
        return candidates;
    if (!made)
        return create_open(session, { id, highest: searched.highest }, data);
    throw new failure/* Failure */.H('missing_permission', 'GitHub dropped the labels of the new issue. Give a token whose account has write access.');
}
/**
 * Returns the issue if this step, or an earlier attempt of it, created the object. If a killed run opened the issue
 * with the same data and posted no initial state, this step posts it.
 */
async function claim(session, issue, entry) {
    const firstState = ({ comments }) => comments.find((comment) => comment.entry?.mode === 'initial' && session.allowed(comment.author))?.id;
    if (firstState(issue) !== undefined)
        return ownComments(session, issue, entry, true).some(({ id }) => id === firstState(issue))
            ? issue
            : undefined;
    const unfinished = issue.commentCount === issue.comments.length && session.trusted(issue.author);
    if (!unfinished || !same(readJson(issue.firstBody ?? '').json, entry.data))
        return undefined;
    if (session.step.dryRun)
        return issue;
    const claimed = await postEntry(session, issue, entry);
    const own = ownComments(session, claimed, entry);
    if (own[0]?.id === firstState(claimed))
        return claimed;
    await new issue_writer/* IssueWriter */.Du(session.step).write(own.map((comment) => ({ kind: 'delete-comment', issue, comment })));
    return undefined;
}

// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
;// CONCATENATED MODULE: ./src/actions/store/process.ts

















/** Errors that concern only one object, and so must not stop the others from being processed. */
const OWN_FAULTS = ['invalid_object', 'untrusted_object', 'issue_locked'];
/** Works on `object_id`, else on `issue_number` or the event's issue, else on every object. */
const processUpdates = async (step) => {
    if (step.inputs.text('object_id')) {
        const [session, found] = await openObject(step);
        const issue = await objectIn(session, found);
        return issue ? processOne(session, issue) : nothingToWrite(found.id);
    }
    const number = step.inputs.integer('issue_number') ?? step.run.payload.issue?.number;
    if (number === undefined)
        return processAll(step);
    const [session, node] = await openStore(step, () => (0,issue_parts/* issueLookup */.qZ)(step.run.repo, number, STORED_FIELDS, (node) => node));
    if (!node || !(0,store_layout/* isLive */.DG)(headerOf(node), session.layout))
        return (0,actions_step/* skipped */.h)('other_event', `#${number} is not a stored object.`);
    return processOne(session, await loadIssue(session, node));
};
async function processOne(session, before) {
    if (!session.allowed(before.author))
        throw untrusted(before);
    const { issue, value, changed } = await processIssue(session, before);
    return changed
        ? written(session.step, 'updated', `Processed #${issue.number}.`, outputsOf(issue, value))
        : unchanged(`#${issue.number} has nothing pending.`, outputsOf(issue, value));
}
async function processAll(step) {
    const { session, objects, nodes } = await openIndex(step, commentsField(1));
    const due = new Map();
    for (const { id, live } of objects) {
        for (const { number } of await closeUnusedDuplicates(session, live))
            if (!looksProcessed(session, nodes.get(number)))
                due.set(number, id);
    }
    const changed = new Set();
    for (const numbers of (0,graphql/* chunks */.VN)([...due.keys()], 20)) {
        for (const node of await readNodes(session, numbers)) {
            try {
                const { status } = await processOne(session, await loadIssue(session, node));
                if (status !== 'unchanged')
                    changed.add(due.get(node.number) ?? '');
            }
            catch (error) {
                if (!(error instanceof failure/* Failure */.H && OWN_FAULTS.includes(error.reason)))
                    throw error;
                step.log.warning(error.message);
            }
        }
    }
    const summary = `Processed ${changed.size} of ${(0,markdown/* count */.U9)(objects.length, 'object')}.`;
    const outputs = { data: JSON.stringify([...changed]) };
    return changed.size > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
}
/**
 * A closed issue may still have an unprocessed update, if a client died between commenting and reopening it. So the
 * last comment must also be marked as processed and be in the body.
 */
function looksProcessed(session, node) {
    if (!node || node.state === 'OPEN' || !('comments' in node))
        return false;
    const [last] = commentsOf(node, session.viewer);
    if (!last)
        return true;
    if (!last.entry || !isMarked(last, session))
        return false;
    const { json } = readJson(node.body);
    return last.entry.mode === 'initial' || (json !== undefined && same(applied(json, last.entry), json));
}

;// CONCATENATED MODULE: ./src/store/snapshot.ts




const mapOf = (json) => (isObject(json) ? json : new Map());
const metaOf = ({ id, header }) => objectOf({
    issue_number: scalar(header.number),
    object_id: scalar(id),
    created_at: timeOf(header.createdAt),
    updated_at: timeOf(header.updatedAt),
    version: scalar((0,store_layout/* versionOf */.E4)(header)),
});
/** Each object's `data` and `meta` by its id. What else `earlier` says of an object is kept. */
function objectsOf(listed, earlier = new Map()) {
    const objects = new Map(earlier);
    const spellings = new Map([...earlier.keys()].map((id) => [(0,store_layout/* lowerCase */.gQ)(id), id]));
    for (const object of listed) {
        if (object.value === undefined)
            continue;
        const spelled = earlier.has(object.id) ? object.id : (spellings.get((0,store_layout/* lowerCase */.gQ)(object.id)) ?? object.id);
        const before = mapOf(earlier.get(spelled));
        if (spelled !== object.id)
            objects.delete(spelled);
        objects.set(object.id, new Map([...before, ['data', object.value], ['meta', merge(before.get('meta'), metaOf(object))]]));
    }
    return objects;
}
function readSnapshot({ path, text }) {
    const { json, problem } = readJson(text.trim() || '{"objects":{}}', 3);
    if (isObject(json) && isObject(json.get('objects')))
        return json;
    throw new failure/* Failure */.H('invalid_input', `${path} ${problem ?? 'has no "objects"'}, so it is not a snapshot. Delete it, or give another path.`);
}
/** Keys that Docket does not know stay as they are, and so does `snapshot_time`. */
function updatedSnapshot(earlier, { repository, listed, deleted, }) {
    const kept = new Map(mapOf(earlier?.get('objects')));
    for (const id of deleted)
        kept.delete(id);
    const snapshot = new Map(earlier)
        .set('repository', scalar(repository))
        .set('objects', objectsOf(listed, kept));
    const aliases = listed.flatMap(({ id, header, value }) => {
        const target = (0,store_layout/* aliasOf */.O5)(header);
        return target && value !== undefined ? [[id, scalar(target)]] : [];
    });
    if (aliases.length > 0 || snapshot.has('relationships'))
        snapshot.set('relationships', new Map(mapOf(snapshot.get('relationships'))).set('aliases', new Map(aliases)));
    return snapshot;
}
const stamped = (snapshot, at) => new Map([['snapshot_time', timeOf(at)], ...[...snapshot].filter(([key]) => key !== 'snapshot_time')]);

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/actions/store/files.ts






/** GitHub allows a job 1 MB of outputs, counted in UTF-16. */
const MAX_OUTPUT = 500_000;
/** Writes to a temporary file and renames it, so a killed job never leaves half a file. */
function writeJson(step, path, json) {
    if ((0,dry_run/* isDryRun */.v)(step, [`write ${path}`]))
        return;
    const file = (0,external_node_path_.resolve)(step.run.workspace, path);
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${file}.part`, `${indented(json)}\n`);
        (0,external_node_fs_.renameSync)(`${file}.part`, file);
    }
    catch (error) {
        if ((0,external_node_fs_.existsSync)(`${file}.part`))
            (0,external_node_fs_.rmSync)(`${file}.part`);
        throw (0,actions_inputs/* badInput */.AN)('path', `names a file that cannot be written: ${(0,failure/* messageOf */.b)(error)}`);
    }
}
/** The `data` output for a result of any size. It is empty if `path` takes the result. */
function dataOutput(step, json) {
    const path = step.inputs.text('path');
    if (path)
        writeJson(step, path, json);
    const text = path ? '' : compact(json);
    if (text.length > MAX_OUTPUT)
        throw new failure/* Failure */.H('limit_exceeded', 'The result is too large for an output. Give path, to get it as a file.');
    return text;
}

;// CONCATENATED MODULE: ./src/actions/store/read.ts








const get = async (step) => {
    const [session, issues] = await openObject(step);
    const { id, issue } = await resolve(session, issues);
    if (!issue)
        return notFound(id);
    return found(`Read ${(0,markdown/* code */.aY)(id)} from #${issue.number}.`, outputsOf(issue, readableState(issue, session).value));
};
const read_history = async (step) => {
    const [session, issues] = await openObject(step);
    const { id, issue } = await resolve(session, issues, { whole: true });
    if (!issue)
        return notFound(id);
    const items = historyOf(issue, session);
    return found(`Read ${(0,markdown/* count */.U9)(items.length, 'state')} of ${(0,markdown/* code */.aY)(id)}.`, {
        ...outputsOf(issue),
        data: dataOutput(step, items),
    });
};
const list = async (step) => {
    const objects = objectsOf(valuesIn(await openIndex(step)));
    return found(`Listed ${(0,markdown/* count */.U9)(objects.size, 'object')}.`, { data: dataOutput(step, objects) });
};

;// CONCATENATED MODULE: ./src/actions/store/relabel.ts










/** The operations that change what an id stands for. */
/** An alias is deleted itself, not followed. Duplicates go too, or one would take the object's place. */
const remove = async (step) => {
    const [session, { id, live }] = await openObject(step);
    if (!live[0])
        return notFound(id);
    for (const header of live.toReversed())
        await closeWithLabels(session, header, (0,store_layout/* deletedLabels */.Sc)(id, session.layout));
    return written(step, 'deleted', `Deleted ${(0,markdown/* code */.aY)(id)}.`, outputsOf(live[0]));
};
const alias = async (step) => {
    const given = step.inputs.required('data');
    const target = textOf(readJson(given).json)?.trim() ?? given;
    const problem = target ? (0,store_layout/* labelProblem */.W6)((0,store_layout/* aliasLabel */.LS)(target)) : 'it names no id';
    if (problem)
        throw (0,actions_inputs/* badInput */.AN)('data', `goes into the label "${(0,store_layout/* aliasLabel */.LS)(target)}", but ${problem}.`);
    const [session, found] = await openObject(step);
    const source = await objectIn(session, found);
    if (!source)
        return nothingToWrite(found.id);
    const present = (0,store_layout/* aliasOf */.O5)(source);
    if (present && (0,store_layout/* lowerCase */.gQ)(present) !== (0,store_layout/* lowerCase */.gQ)(target))
        throw new failure/* Failure */.H('object_exists', `"${found.id}" is an alias of "${present}" already. Remove that label from #${source.number} first.`);
    const { id, issue } = await resolve(session, await find(session, target), { path: [found.id] });
    if (!issue)
        return nothingToWrite(id, target);
    const summary = `${(0,markdown/* code */.aY)(found.id)} is an alias of ${(0,markdown/* code */.aY)(target)}.`;
    const outputs = outputsOf(issue, readableState(issue, session).value);
    if (present)
        return unchanged(summary, outputs);
    if (!step.dryRun)
        await (0,github_issues/* addLabels */.Nl)(step.github, step.run.repo, source.number, [(0,store_layout/* aliasLabel */.LS)(target)]);
    return written(step, 'updated', summary, outputs);
};

;// CONCATENATED MODULE: ./src/store/absent.ts





function absentFrom(snapshot, listed) {
    const present = new Set(listed.map(({ id }) => (0,store_layout/* lowerCase */.gQ)(id)));
    return [...mapOf(snapshot?.get('objects'))]
        .filter(([id]) => !present.has((0,store_layout/* lowerCase */.gQ)(id)))
        .map(([id, entry]) => {
        const number = memberOf(memberOf(entry, 'meta'), 'issue_number');
        return typeof number === 'string' && /^[1-9]\d{0,8}$/.test(number)
            ? { id, number: Number(number) }
            : { id };
    });
}
/** Refuses another repository's snapshot. Its issue numbers mean nothing here: in a fork, all would look deleted. */
function checkOrigin(snapshot, absent, { path, repository }) {
    const origin = textOf(snapshot?.get('repository')) ?? repository;
    const numbered = absent.filter(({ number }) => number !== undefined).map(({ id }) => `"${id}"`);
    if ((0,store_layout/* lowerCase */.gQ)(origin) === (0,store_layout/* lowerCase */.gQ)(repository) || numbered.length === 0)
        return;
    throw new failure/* Failure */.H('invalid_input', `${path} is a snapshot of ${origin}, and would lose ${(0,markdown/* series */.Ul)(numbered, 3)}. Give another path. If that repository is now ${repository}, correct "repository" in the file.`);
}
/** `strays` are the ids that no issue ever had. An id in neither list is an object that lists do not show yet. */
function classifyAbsent(entries, layout, path) {
    const deleted = [];
    const strays = [];
    for (const { id, number, issues } of entries) {
        const mislabelled = issues.find((header) => !(0,store_layout/* isInactive */.gd)(header) && !(0,store_layout/* isLive */.DG)(header, layout));
        if (mislabelled)
            throw new failure/* Failure */.H('invalid_config', `${path} holds "${id}", and #${mislabelled.number} is not deleted, but does not have both "${layout.baseLabel}" and "${(0,store_layout/* uidLabel */.hu)(id, layout)}" as labels. Check base_label and uid_prefix in the store's config. If they are right, put the labels back, or add "archived" to delete the object. The file is as it was.`);
        if (number === undefined && issues.length === 0)
            strays.push(id);
        else if (!issues.some((header) => (0,store_layout/* isLive */.DG)(header, layout) && (0,store_layout/* hasId */.YC)(header, id, layout)))
            deleted.push(id);
    }
    return { deleted, strays };
}

// EXTERNAL MODULE: ./src/text/file.ts
var file = __webpack_require__(2069);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(4554);
;// CONCATENATED MODULE: ./src/actions/store/snapshot.ts














const MAX_BYTES = 100 * file/* MAX_FILE_BYTES */.gZ;
const snapshot = async (step) => {
    const path = step.inputs.required('path');
    const file = (0,workspace/* workspaceFile */.EJ)(step, path, MAX_BYTES);
    const earlier = file && readSnapshot(file);
    const index = await openIndex(step);
    const listed = valuesIn(index);
    const absent = absentFrom(earlier, listed);
    const repository = (0,graphql/* fullName */.fq)(step.run.repo);
    checkOrigin(earlier, absent, { path, repository });
    const { deleted, strays } = classifyAbsent(await trace(index.session, absent), index.session.layout, path);
    if (strays.length > 0)
        step.log.warning(`${path} keeps ${(0,markdown/* series */.Ul)(strays)}: no issue has or had that id. Remove what you do not need.`);
    const next = updatedSnapshot(earlier, { repository, listed, deleted });
    if (same(earlier, next))
        return unchanged(`${(0,markdown/* code */.aY)(path)} is up to date.`);
    // The time of the first read, so that a client that asks what has changed since then misses nothing.
    writeJson(step, path, stamped(next, (0,time/* isoTime */.Ly)(index.session.openedAt)));
    return written(step, 'updated', `Wrote ${(0,markdown/* count */.U9)(listed.length, 'object')} to ${(0,markdown/* code */.aY)(path)}, and removed ${deleted.length}.`);
};
async function trace({ step, layout }, absent) {
    const { github, run } = step;
    const numbered = absent.filter(({ number }) => number !== undefined);
    const numbers = numbered.flatMap(({ number }) => number ?? []);
    const nodes = await readNumbered(github, run.repo, numbers, {
        fields: HEADER_FIELDS,
        size: 100,
    });
    const headers = nodes.map(headerOf);
    const older = absent.filter(({ number }) => number === undefined);
    const labels = older.map(({ id }) => (0,store_layout/* uidLabel */.hu)(id, layout));
    const labelled = await readLabelled(github, run.repo, labels);
    return [
        ...numbered.map((entry) => ({
            ...entry,
            issues: headers.filter(({ number }) => number === entry.number),
        })),
        ...older.map((entry, at) => ({ ...entry, issues: labelled[at] ?? [] })),
    ];
}

;// CONCATENATED MODULE: ./src/actions/store/store.ts









const OPERATIONS = {
    create: (step) => create(step, dataOf(step)),
    get: get,
    update(step) {
        const data = dataOf(step);
        if (!isObject(data))
            throw (0,actions_inputs/* badInput */.AN)('data', 'must be a JSON object to be merged. Use the operation replace for anything else.');
        return update(step, { mode: 'append', data });
    },
    replace: (step) => update(step, { mode: 'replace', data: dataOf(step) }),
    process: processUpdates,
    delete: remove,
    list: list,
    history: read_history,
    alias: alias,
    deduplicate: deduplicate,
    snapshot: snapshot,
};
const OPERATION_NAMES = Object.keys(OPERATIONS);
const store = (step) => {
    const name = step.inputs.choice('operation', OPERATION_NAMES);
    if (!name)
        throw (0,actions_inputs/* badInput */.AN)('operation', `is missing. Choose from: ${OPERATION_NAMES.join(', ')}.`);
    return OPERATIONS[name](step);
};
function dataOf({ inputs }) {
    const { json, problem } = readJson(inputs.required('data'));
    if (json === undefined)
        throw (0,actions_inputs/* badInput */.AN)('data', `${problem}.`);
    return json;
}


/***/ }),

/***/ 4765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findOrCreate)
/* harmony export */ });
/* harmony import */ var _issue_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1889);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5039);


/** Adds what it reads to `searched`, so that a later call need not read it again. */
async function findOrCreate(github, repo, searched, { isSame, callerChooses, ...draft }) {
    const add = (issues, highest) => {
        searched.summaries.unshift(...issues);
        searched.highest = highest;
    };
    const isFound = () => searched.summaries.some(isSame);
    // After a try that may have gone through. Null means that the issue is there.
    const look = async () => {
        const { issues, highest } = await (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .unlistedAfter */ .NX)(github, repo, searched.highest);
        add(issues, highest);
        return isFound() ? null : undefined;
    };
    const made = isFound() ? null : await github.once(() => (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .createIssue */ .Ko)(github, repo, draft), look);
    if (made && !callerChooses)
        add(await (0,_issue_index_js__WEBPACK_IMPORTED_MODULE_0__/* .issuesBetween */ .$)(github, repo, searched.highest, made.number), made.number);
    const numbers = [...searched.summaries.filter(isSame), ...(made ? [made] : [])].map(({ number }) => number);
    return { number: Math.min(...numbers), numbers, made: made ?? undefined };
}


/***/ }),

/***/ 5891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ isLive),
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   IO: () => (/* binding */ isInactiveLabel),
/* harmony export */   LS: () => (/* binding */ aliasLabel),
/* harmony export */   O5: () => (/* binding */ aliasOf),
/* harmony export */   P_: () => (/* binding */ mergedInto),
/* harmony export */   Sc: () => (/* binding */ deletedLabels),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   W6: () => (/* binding */ labelProblem),
/* harmony export */   YC: () => (/* binding */ hasId),
/* harmony export */   _H: () => (/* binding */ newLabels),
/* harmony export */   gQ: () => (/* binding */ lowerCase),
/* harmony export */   gd: () => (/* binding */ isInactive),
/* harmony export */   hu: () => (/* binding */ uidLabel),
/* harmony export */   j1: () => (/* binding */ duplicateLabels),
/* harmony export */   zR: () => (/* binding */ DEFAULT_LAYOUT)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);

const DEFAULT_LAYOUT = {
    baseLabel: 'stored-object',
    uidPrefix: 'UID:',
    processed: 'THUMBS_UP',
    initialState: 'ROCKET',
};
const [SYSTEM, ARCHIVED, DEPRECATED] = ['gh-store', 'archived', 'deprecated-object'];
const [ALIAS_TO, MERGED_INTO, DEPRECATED_BY] = ['ALIAS-TO:', 'MERGED-INTO:', 'DEPRECATED-BY:'];
/** Labels ignore letter case, so ids do too. */
const lowerCase = (name) => name.toLowerCase();
const has = ({ labels }, name) => labels.some((label) => lowerCase(label) === lowerCase(name));
const suffixOf = (labels, prefix) => labels.find((label) => lowerCase(label).startsWith(lowerCase(prefix)))?.slice(prefix.length);
const idOf = (header, { baseLabel, uidPrefix }) => suffixOf(header.labels.filter((label) => lowerCase(label) !== lowerCase(baseLabel)), uidPrefix);
const uidLabel = (id, { uidPrefix }) => uidPrefix + id;
const hasId = (header, id, layout) => has(header, uidLabel(id, layout));
const isInactiveLabel = (label) => [ARCHIVED, DEPRECATED].includes(lowerCase(label));
const isInactive = ({ labels }) => labels.some(isInactiveLabel);
/** Whether an issue holds a current object. Early stores lack the `gh-store` label, so Docket does not require it. */
const isLive = (header, layout) => has(header, layout.baseLabel) && !isInactive(header) && !!idOf(header, layout);
const aliasOf = (header) => suffixOf(header.labels, ALIAS_TO);
const mergedInto = (header) => suffixOf(header.labels, MERGED_INTO);
/** An object's version, as gh-store's clients count it. */
const versionOf = (header) => header.commentCount + 1;
const aliasLabel = (target) => ALIAS_TO + target;
const newLabels = (id, layout) => [
    SYSTEM,
    layout.baseLabel,
    uidLabel(id, layout),
];
const deletedLabels = (id, layout) => [
    ARCHIVED,
    SYSTEM,
    uidLabel(id, layout),
];
/**
 * The labels of a merged duplicate. `MERGED-INTO:` is dropped if a long id makes it too long for a label, and
 * `DEPRECATED-BY:` still names the kept issue.
 */
const duplicateLabels = (duplicate, kept, layout) => [
    ...new Set([
        ...duplicate.labels.filter((label) => lowerCase(label) !== lowerCase(layout.baseLabel)),
        SYSTEM,
        DEPRECATED,
        MERGED_INTO + (idOf(kept, layout) ?? ''),
        `${DEPRECATED_BY}${kept.number}`,
    ]),
].filter((label) => label.length <= _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_LABEL */ .EF);
/** Why GitHub would refuse a label, as the end of a sentence. */
function labelProblem(label) {
    if (/[,\p{Cc}]/u.test(label))
        return 'a label cannot hold a comma or a control character';
    return label.length > _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_LABEL */ .EF
        ? `a label has at most ${_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_LABEL */ .EF} characters, and this one has ${label.length}`
        : undefined;
}


/***/ })

};
