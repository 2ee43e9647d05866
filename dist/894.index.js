export const id = 894;
export const ids = [894];
export const modules = {

/***/ 5613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QY: () => (/* binding */ sharedFile),
/* harmony export */   ZB: () => (/* binding */ ownFileLookup),
/* harmony export */   dL: () => (/* binding */ noSuchConfig),
/* harmony export */   eQ: () => (/* binding */ configPath),
/* harmony export */   rd: () => (/* binding */ configLookup)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _github_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5772);
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1422);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3116);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1697);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4554);







const configPath = (step, name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((step.inputs.text('config_path') ?? `.github/${name}`).replaceAll('\\', '/'));
/** For an action that can do without its config, unless the step says where it is. */
const noSuchConfig = (step, name) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('missing_config', `${configPath(step, name)} does not exist on the default branch. Add it there, or correct config_path or config_repo.`);
/** A config file such as `approvals.yml`: from `config_repo`, else the default branch, else the workspace. */
function configLookup(step, name) {
    const own = ownFileLookup(step, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .spellings */ .cl)(configPath(step, name)));
    const shared = step.inputs.repo('config_repo');
    if (!shared)
        return own;
    const paths = [`${step.run.repo.repo}_${name}`, name].flatMap(_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .spellings */ .cl);
    return {
        ...own,
        read: async (...answer) => (await sharedFile(step, shared, paths)) ?? own.read(...answer),
    };
}
/** The first of these files on the default branch, else in the workspace. */
function ownFileLookup(step, paths) {
    const lookup = (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileLookup */ .n$)(step.github, step.run.repo, paths);
    return {
        ...lookup,
        async read(...answer) {
            const committed = await lookup.read(...answer);
            if (committed)
                return { ...committed, source: 'default-branch' };
            const local = paths.map((path) => (0,_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .workspaceFile */ .EJ)(step, path)).find(Boolean);
            return local && { ...local, source: 'workspace' };
        },
    };
}
/** The first of these files in `config_repo`. A repository that cannot be seen is an error, not a missing file. */
async function sharedFile(step, repo, paths) {
    const github = step.reach(repo);
    const file = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileLookup */ .n$)(github, repo, paths), `read ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)}`).catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('missing_permission', `config_repo ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)} does not exist, or the token cannot read it. The workflow's token sees no other private repository: give app_id and app_private_key.`);
    });
    return file && { path: `${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)}/${file.path}`, text: file.text, source: 'config-repo' };
}


/***/ }),

/***/ 6992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   Y: () => (/* binding */ membersLookup)
/* harmony export */ });
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _github_teams_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4769);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4233);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6982);





/** Teams and other repositories. The workflow's own token cannot read them, so they take the App's if one is given. */
/** A repository that a config file names, or else this one. The App never writes here: that would start workflows. */
function placeOf(step, name) {
    const repo = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRepo */ .E3)(name ?? '') ?? step.run.repo;
    const own = (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .sameLogin */ .Up)((0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(repo), (0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(step.run.repo));
    return { repo, own, github: own ? step.github : step.reach(repo) };
}
/** With an App, teams take a request of their own. */
function membersLookup(step, teams) {
    const github = step.reach(step.run.repo);
    const lookup = (0,_github_teams_js__WEBPACK_IMPORTED_MODULE_2__/* .teamsLookup */ .x)(github, teams);
    return github === step.github ? lookup : { fields: [], read: () => (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .askFor */ .dq)(github, lookup, 'read teams') };
}


/***/ }),

/***/ 4554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ workspaceFile),
/* harmony export */   QO: () => (/* binding */ isStale),
/* harmony export */   oy: () => (/* binding */ LEFTOVER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4261);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2069);




/** A self-hosted runner keeps the workspace between jobs, so its files may be those of any branch or pull request. */
const LEFTOVER = "A self-hosted runner keeps the workspace between jobs, and this one is not at the run's commit.";
/** Whether a path is in a workspace that an earlier job may have left at another commit. */
function isStale({ run }, path = '.') {
    if (!run.selfHosted)
        return false;
    const within = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(run.workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(run.workspace, path));
    const outside = within.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(within);
    return !outside && commitAt(run.workspace) !== run.sha;
}
/** A file of the workspace. One that an earlier job left there is passed over, with a warning. */
function workspaceFile(step, path, maxBytes = _text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(step.run.workspace, path);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return undefined;
    if (isStale(step, path) && !isFromThisJob(step, file)) {
        step.log.warning(`${path} is passed over. ${LEFTOVER} To use the file, check it out or write it in this job.`);
        return undefined;
    }
    if (stats.size > maxBytes)
        throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(path, maxBytes);
    return { path, text: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), path) };
}
/** Read from git's own files, because git may not be installed, and would obey the workspace's settings. */
function commitAt(workspace) {
    const read = (path) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, '.git', path), 'utf8').trim();
        }
        catch {
            return undefined;
        }
    };
    const head = read('HEAD');
    const ref = /^ref: (.+)/.exec(head ?? '')?.[1];
    if (ref === undefined)
        return head;
    const packed = () => read('packed-refs')?.split(/\r?\n/) ?? [];
    return (read(ref) ??
        packed()
            .find((line) => line.endsWith(` ${ref}`))
            ?.split(' ')[0]);
}
/**
 * Whether this job wrote the file, or made the checkout that holds it. The runner empties its temporary folder for
 * each job, and makes `_github_workflow` there at the first step.
 */
function isFromThisJob({ environment: { RUNNER_TEMP }, run }, file) {
    // Unlike the modification time, the change time is not restored when a file is unpacked.
    const changedAt = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.ctimeMs;
    const start = RUNNER_TEMP ? changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(RUNNER_TEMP, '_github_workflow')) : undefined;
    if (start === undefined)
        return false;
    let checkedOutAt;
    for (let at = file; checkedOutAt === undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(run.workspace, at) !== ''; at = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at))
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at), '.git'), { throwIfNoEntry: false })?.isDirectory())
            checkedOutAt = changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at), '.git', 'HEAD'));
    return Math.max(changedAt(file) ?? 0, checkedOutAt ?? 0) >= start;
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
    /** Adds the next older page. */
    async older() {
        const page = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(this.github, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .listingLookup */ .du)(this.repo, 100, this.cursor), 'list issues');
        this.summaries.push(...page.issues);
        this.cursor = page.cursor;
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

/***/ 8292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ changedLookup),
/* harmony export */   Bo: () => (/* binding */ filterArguments),
/* harmony export */   Eu: () => (/* binding */ CHANGED_FIRST),
/* harmony export */   Oq: () => (/* binding */ filteredLookup),
/* harmony export */   bz: () => (/* binding */ summariesLookup),
/* harmony export */   ix: () => (/* binding */ filteredNumbersLookup)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5039);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9320);



const filterArguments = ({ label, openOnly }) => `${label ? `, labels: [${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(label)}]` : ''}${openOnly ? ', states: OPEN' : ''}`;
const CHANGED_FIRST = 'orderBy: { field: UPDATED_AT, direction: DESC }';
const needs = 'issues: read';
const listField = (query, fields) => `issues(first: ${query.size}, ${query.byChange ? CHANGED_FIRST : _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWEST_FIRST */ .cg}${filterArguments(query)}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(query.cursor)}) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE_INFO */ .nW} nodes { ${fields} } }`;
const pageLookup = (repo, query, fields, read) => (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, {
    fields: `list: ${listField(query, fields)}`,
    needs,
    read: (node) => read(node.list),
});
const summariesLookup = (repo, query) => pageLookup(repo, query, _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .BARE_SUMMARY */ .Kt, ({ nodes, pageInfo }) => ({
    issues: nodes.map(_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .bareSummaryOf */ .u5),
    cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
}));
/** So many of the issues that changed last. */
const changedLookup = (repo, filter, size) => pageLookup(repo, { ...filter, size, byChange: true }, _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .SUMMARY */ .$M, ({ nodes }) => nodes.map(_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .issueSummaryOf */ .Fk));
/** Most lists that are read to their end hold no more issues than this, besides those that are known. */
const FIRST_PAGE = 20;
/** The issues that fit a filter: all of them, newest first, or the `size` that changed last. */
function filteredLookup(github, repo, filter, size) {
    if (size !== undefined)
        return pageLookup(repo, { ...filter, size, byChange: true }, _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .BARE_SUMMARY */ .Kt, ({ nodes }) => nodes.map(_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .bareSummaryOf */ .u5));
    const first = Math.min(FIRST_PAGE + (filter.atLeast ?? 0), 100);
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .pagedPart */ .j)(github, repo, needs, (cursor) => listField({ ...filter, size: cursor ? 100 : first, cursor }, _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .BARE_SUMMARY */ .Kt));
    return (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, { ...part, read: async (node) => (await part.read(node)).map(_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .bareSummaryOf */ .u5) });
}
/** The numbers of all the issues that fit a filter. */
function filteredNumbersLookup(github, repo, filter) {
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .pagedPart */ .j)(github, repo, needs, (cursor) => listField({ ...filter, size: 100, cursor }, 'number'));
    return (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, { ...part, read: async (node) => (await part.read(node)).map(({ number }) => number) });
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

/***/ 4769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ unreadableTeam),
/* harmony export */   x: () => (/* binding */ teamsLookup)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);


function membersField(team, cursor) {
    const [org = '', slug = ''] = team.split('/');
    return `organization(login: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(org)}) { team(slug: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(slug)}) {
    members(first: 100, membership: ALL${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { login databaseId } }
  } }`;
}
/** The members of each `org/slug`, with those of its child teams. A team that the token cannot see is left out. */
function teamsLookup(github, teams) {
    return {
        fields: teams.map((team) => membersField(team)),
        tolerate: (error) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .notFound */ .mX)(error) || (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .isForbidden */ .US)(error) || error.type === 'INSUFFICIENT_SCOPES',
        async read(answers) {
            const members = new Map();
            for (const [at, team] of teams.entries()) {
                const first = answers[at]?.team?.members;
                if (!first)
                    continue;
                const nodes = await (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .allNodes */ .Bq)(first, async (cursor) => {
                    const query = `query { ${membersField(team, cursor)} }`;
                    const { data } = await github.query(query, {}, { to: `read the team ${team}` });
                    return data.organization.team?.members;
                });
                members.set(team, nodes.map(({ login, databaseId }) => ({ login, id: databaseId })));
            }
            return members;
        },
    };
}
const unreadableTeam = (team) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('team_unreadable', `The team ${team} does not exist, or the token cannot see it. Reading a team takes the organization permission "Members: read", which the workflow's own token cannot have: give app_id and app_private_key, or a token with read:org.`);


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
