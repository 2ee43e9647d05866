export const id = 660;
export const ids = [660];
export const modules = {

/***/ 5613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ workspaceFile),
/* harmony export */   QY: () => (/* binding */ sharedFile),
/* harmony export */   ZB: () => (/* binding */ ownFileLookup),
/* harmony export */   dL: () => (/* binding */ noSuchConfig),
/* harmony export */   eQ: () => (/* binding */ configPath),
/* harmony export */   rd: () => (/* binding */ configLookup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _github_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5772);
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3116);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3013);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4261);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1697);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2069);









const configPath = (step, name) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize((step.inputs.text('config_path') ?? `.github/${name}`).replaceAll('\\', '/'));
/** For an action that can do without its config, unless the step says where it is. */
const noSuchConfig = (step, name) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .H('missing_config', `${configPath(step, name)} does not exist on the default branch. Add it there, or correct config_path or config_repo.`);
/** A config file such as `approvals.yml`: from `config_repo`, else the default branch, else the workspace. */
function configLookup(step, name) {
    const own = ownFileLookup(step, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_2__/* .spellings */ .cl)(configPath(step, name)));
    const shared = step.inputs.repo('config_repo');
    if (!shared)
        return own;
    const paths = [`${step.run.repo.repo}_${name}`, name].flatMap(_github_files_js__WEBPACK_IMPORTED_MODULE_2__/* .spellings */ .cl);
    return {
        ...own,
        read: async (...answer) => (await sharedFile(step, shared, paths)) ?? own.read(...answer),
    };
}
/** The first of these files on the default branch, else in the workspace. */
function ownFileLookup(step, paths) {
    const lookup = (0,_github_files_js__WEBPACK_IMPORTED_MODULE_2__/* .fileLookup */ .n$)(step.github, step.run.repo, paths);
    return {
        ...lookup,
        async read(...answer) {
            const committed = await lookup.read(...answer);
            if (committed)
                return { ...committed, source: 'default-branch' };
            const local = paths.map((path) => workspaceFile(step, path)).find(Boolean);
            return local && { ...local, source: 'workspace' };
        },
    };
}
/** The first of these files in `config_repo`. A repository that cannot be seen is an error, not a missing file. */
async function sharedFile(step, repo, paths) {
    const github = step.reach(repo);
    const file = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .askFor */ .dq)(github, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_2__/* .fileLookup */ .n$)(github, repo, paths), `read ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(repo)}`).catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStatus */ .Ro)(error, 403, 404) || error.reason === 'rate_limited')
            throw error;
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .H('missing_permission', `config_repo ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(repo)} does not exist, or the token cannot read it. The workflow's token sees no other private repository: give app_id and app_private_key.`);
    });
    return file && { path: `${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(repo)}/${file.path}`, text: file.text, source: 'config-repo' };
}
function workspaceFile(step, path, maxBytes = _text_file_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_FILE_BYTES */ .gZ) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(step.run.workspace, path);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return undefined;
    if (stats.size > maxBytes)
        throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(path, maxBytes);
    return { path, text: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), path) };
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

/***/ 597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ applyEffects)
/* harmony export */ });
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3255);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);


function mutationOf(effect) {
    const id = effect.issue.nodeId;
    switch (effect.kind) {
        case 'comment':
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
/**
 * Sends effects in order as one request. `readBack` selects fields of `Issue`.
 * If this throws an uncertain error, any of them may have happened: read again and plan again.
 */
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
    const needs = 'issues: write';
    const call = { to: `write to #${effects[0]?.issue.number ?? ''}`, needs };
    const { data, errors } = await github.graphql(document, variables, call);
    const failed = effects.flatMap((effect, at) => {
        const error = errors.find(({ path }) => path?.length === 1 && path[0] === `m${at}`);
        const to = (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_1__/* .describeEffect */ .x)(effect).replace(/: .*/s, '');
        return error ? [{ effect, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .WE)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error), error.message, { to, needs }) }] : [];
    });
    // An error further down means that the issue came back with holes in it.
    if (!path || errors.some((error) => error.path?.length !== 1))
        return { failed };
    const issue = path
        .filter((step) => !step.startsWith('...'))
        .reduce((node, step) => node?.[step], data[`m${last}`]);
    return { failed, issue: (issue ?? undefined) };
}


/***/ }),

/***/ 5772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ faithfulBytes),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   gm: () => (/* binding */ readBlob),
/* harmony export */   jn: () => (/* binding */ exactFilesLookup),
/* harmony export */   n$: () => (/* binding */ fileLookup)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2069);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);




const needs = 'contents: read';
/** `approvals.yml` may have been saved as `approvals.yaml`, and the other way round. */
function spellings(path) {
    const other = path.replace(/\.ya?ml$/, (ending) => (ending === '.yml' ? '.yaml' : '.yml'));
    return other === path ? [path] : [path, other];
}
function blobsField(repo, ref, paths) {
    const field = (path, at) => `f${at}: object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(`${ref}:${path}`)}) { ... on Blob { oid byteSize isTruncated text } }`;
    return (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, paths.map(field).join(' '));
}
/** The first of these files that exists at `ref`, which is the default branch unless given. */
function fileLookup(github, repo, paths, ref = 'HEAD') {
    return {
        fields: [blobsField(repo, ref, paths)],
        needs,
        async read([answer]) {
            const blobs = answer;
            for (const [at, path] of paths.entries()) {
                const blob = blobs[`f${at}`];
                if (!blob?.oid)
                    continue;
                if (blob.byteSize > _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
                    throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(path);
                return { path, text: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(faithfulBytes(blob) ?? (await readBlob(github, repo, blob.oid)), path) };
            }
            return undefined;
        },
    };
}
/** Those of these files that exist, to be edited and written back: their marks and line ends are kept. */
const exactFilesLookup = (github, repo, ref, paths) => ({
    fields: [blobsField(repo, ref, paths)],
    needs,
    async read([answer]) {
        const files = new Map();
        for (const [at, path] of paths.entries()) {
            const blob = answer[`f${at}`];
            if (!blob?.oid)
                continue;
            if (blob.byteSize > _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
                throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(path);
            const bytes = faithfulBytes(blob) ?? (await readBlob(github, repo, blob.oid));
            if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || bytes.includes(0))
                throw new _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .InvalidFile */ .E2(path, [
                    { line: 1, message: 'Docket edits only UTF-8. Save the file as that.' },
                ]);
            files.set(path, bytes.toString());
        }
        return files;
    },
});
/** A blob's `text` is GitHub's guess at its encoding, so it serves only when it is plainly the bytes themselves. */
function faithfulBytes({ text, isTruncated, byteSize }) {
    if (text === null || isTruncated || text.includes('\uFFFD'))
        return undefined;
    const bytes = Buffer.from(text);
    return bytes.length === byteSize ? bytes : undefined;
}
async function readBlob(github, repo, sha) {
    const route = 'GET /repos/{owner}/{repo}/git/blobs/{sha}';
    const { content } = await github.rest(route, { ...repo, sha }, { to: 'read a file', needs });
    return Buffer.from(content, 'base64');
}


/***/ }),

/***/ 1889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ issuesBetween),
/* harmony export */   O: () => (/* binding */ IssueIndex)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5039);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);



/** The newest issues of a repository, those that lists do not show yet among them. It reads further back on demand. */
class IssueIndex {
    github;
    repo;
    listed;
    /** Newest first. */
    summaries;
    /** The highest number in use. */
    highest;
    cursor;
    current = false;
    constructor(github, repo, listed) {
        this.github = github;
        this.repo = repo;
        this.listed = listed;
        [this.summaries, this.highest, this.cursor] = [[...listed.issues], listed.highest, listed.cursor];
    }
    /** With at least every issue opened since that time, if one is given. */
    static async read(github, repo, since = Infinity) {
        const issueIndex = new IssueIndex(github, repo, await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .listingLookup */ .du)(repo, 50), 'list issues'));
        await issueIndex.reachBack(since);
        return issueIndex;
    }
    /** Adds the issues that are too new to be listed. */
    unlisted() {
        if (this.current)
            return (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .known */ .eO)(undefined);
        const lookup = (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .unlistedLookup */ .pU)(this.github, this.repo, this.listed);
        return {
            ...lookup,
            read: async (...answer) => {
                const { issues, highest } = await lookup.read(...answer);
                this.summaries = [...issues, ...this.summaries].sort((a, b) => b.number - a.number);
                [this.highest, this.current] = [highest, true];
            },
        };
    }
    async catchUp() {
        await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(this.github, this.unlisted(), 'look for the newest issues');
    }
    /** The next older page, which is also added. Empty at the end. */
    async older() {
        if (this.cursor === undefined)
            return [];
        const page = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(this.github, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .listingLookup */ .du)(this.repo, 100, this.cursor), 'list issues');
        this.summaries.push(...page.issues);
        this.cursor = page.cursor;
        return page.issues;
    }
    /** Adds every issue opened since that time, listed yet or not. */
    async reachBack(time) {
        await this.catchUp();
        while (this.cursor !== undefined && Date.parse(this.summaries.at(-1)?.at ?? '') >= time)
            await this.older();
    }
}
/** The issues between two numbers. A run that has opened an issue looks there for a duplicate by a racing run. */
async function issuesBetween(github, repo, low, high) {
    const found = [];
    for (const numbers of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .chunks */ .VN)((0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersAfter */ .jf)(low, high - low - 1), 100))
        found.push(...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersLookup */ .Hs)(repo, numbers), 'look for a duplicate')).issues);
    return found;
}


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
