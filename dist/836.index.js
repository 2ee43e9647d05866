export const id = 836;
export const ids = [836];
export const modules = {

/***/ 2834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ closeDuplicate)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5999);


/** Closes an issue that two racing runs made twice. It takes no votes. */
async function closeDuplicate(session) {
    const text = `This repeats #${session.duplicateOf ?? ''}, and takes no votes. Vote there.`;
    if (!session.step.dryRun)
        await session.apply(({ thread: issue, trust }) => [
            ...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .postOnce */ .yn)(trust, issue, 'notice', 'duplicate', () => text),
            ...issue.labels
                .filter(({ name }) => name.startsWith('approval:'))
                .map((label) => ({ kind: 'unlabel', issue, label })),
            ...(issue.open ? [{ kind: 'close', issue, reason: 'not_planned' }] : []),
        ]);
    return (0,_step_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .h)('duplicate_request', text, { issue_number: session.request.thread.number, decisions: '[]' });
}


/***/ }),

/***/ 4523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VJ: () => (/* binding */ updateDeployment),
/* harmony export */   k0: () => (/* binding */ environmentUrlOf),
/* harmony export */   o: () => (/* binding */ deploymentsOf),
/* harmony export */   y0: () => (/* binding */ ensureDeployment)
/* harmony export */ });
/* harmony import */ var _approval_external_effects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1395);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3215);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3116);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6982);





/** GitHub takes only an http or https address here, and would refuse another only after the request is approved. */
function environmentUrlOf({ inputs }) {
    const url = inputs.text('deployment_environment_url');
    if (url !== undefined && !/^https?:\/\/\S+$/i.test(url))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .badInput */ .AN)('deployment_environment_url', `must be an address such as https://example.com, not "${url}".`);
    return url;
}
function deploymentsOf({ github, run }, terms, stage) {
    const environment = (0,_approval_external_effects_js__WEBPACK_IMPORTED_MODULE_3__/* .deploymentEnvironmentOf */ .a$)(terms, stage);
    return environment === undefined ? undefined : new _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_0__/* .Deployments */ .D(github, run.repo, environment);
}
/** The id of a stage's deployment, which is made if there is none. `look` says that an earlier run may have made it. */
async function ensureDeployment(session, stage, look, tag) {
    const { state, thread } = session.request;
    const { terms } = state;
    const origin = { issue: thread.number, stage, version: (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(terms, tag) };
    const id = state.deployments[stage] ??
        (await deploymentsOf(session.step, terms, stage)?.ensure(terms.sha, origin, `Requested in #${thread.number}`, look));
    if (id !== undefined)
        session.remember({ ...state, deployments: { ...state.deployments, [stage]: id } });
    return id;
}
async function updateDeployment(execution) {
    const { step, terms, session, stage } = execution;
    const { outcome } = execution.decision;
    const { create, url } = terms.deployment;
    try {
        // It always looks first, since another run may have taken over after this run's last read.
        const id = await ensureDeployment(session, stage, true, execution.templateContext.tag);
        const state = outcome === 'approved' ? 'queued' : outcome === 'denied' ? 'failure' : 'inactive';
        const { number, url: logUrl } = session.request.thread;
        const status = { state, description: `#${number} is ${outcome}.`, logUrl, environmentUrl: url };
        if (id !== undefined)
            await deploymentsOf(step, terms, stage)?.setStatus(id, status, execution.resumed);
    }
    catch (error) {
        const required = create && outcome === 'approved';
        if (required || !(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        step.log.warning(`${error.message} To make no deployments, set create_deployment to false.`);
    }
}


/***/ }),

/***/ 6514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cS: () => (/* binding */ batchesOf),
  _0: () => (/* binding */ editOf),
  Cf: () => (/* binding */ promoteAll)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
;// CONCATENATED MODULE: ./src/approval/promotion.ts



/** `a.b`, `a[0]`, `a[name=web]`, and `a["b.c"]` or `a."b.c"` for a key with a dot. */
const SEGMENT = /\.?(?:\[?"([^"]*)"\]?|\[([^\]=]+)=([^\]]*)\]|\[(\d+)\]|([^.[\]"]+))/gy;
function withValues({ path, text }, values) {
    let edited = text;
    for (const [where, value] of Object.entries(values)) {
        const refuse = (why) => new failure/* Failure */.H('promotion_refused', `"promote" cannot set ${where} in ${path}: ${why}`);
        const scalar = scalarAt(edited, where, refuse);
        const [start = 0, end = 0] = scalar.range ?? [];
        const gap = start === end && !/\s/.test(edited.charAt(start - 1)) ? ' ' : '';
        const tail = start === end && edited.charAt(end) === '#' ? ' ' : '';
        edited = edited.slice(0, start) + gap + spelled(value, scalar) + tail + edited.slice(end);
    }
    return edited;
}
/** Nothing, if the text is not a path. */
function segmentsOf(where) {
    const matches = [...where.matchAll(SEGMENT)];
    if (matches.map(([whole]) => whole).join('') !== where)
        return undefined;
    return matches.map(([, quoted, field, value = '', index, key]) => field
        ? { field: field.trim(), value: value.trim().replace(/^(["'])(.*)\1$/, '$2') }
        : { key: quoted ?? index ?? key ?? '' });
}
function scalarAt(text, where, refuse) {
    const segments = segmentsOf(where);
    if (!segments)
        throw refuse('that is not a path. Write it as image.tag or images[name=web].newTag.');
    const documents = (0,dist/* parseAllDocuments */.hR)(text, { prettyErrors: false });
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error)
        throw refuse(`the file is not valid YAML (${error.message}).`);
    let nodes = documents.map(({ contents }) => contents);
    for (const segment of segments) {
        const next = nodes.flatMap((node) => childrenOf(node, segment));
        if (next.length === 0)
            throw refuse(missing(nodes, segment));
        nodes = next;
    }
    const [node] = nodes;
    if (nodes.length > 1)
        throw refuse(`it fits ${nodes.length} places. Narrow it to one.`);
    if (!(0,dist/* isScalar */.jn)(node) || node.type?.startsWith('BLOCK'))
        throw refuse('it holds a map, a list, an alias or a block of text. Name a plain value.');
    return node;
}
const sourceOf = (node) => ((0,dist/* isScalar */.jn)(node) ? node.source : undefined);
function childrenOf(node, segment) {
    if ('field' in segment) {
        const fits = (item) => sourceOf(childrenOf(item, { key: segment.field })[0]) === segment.value;
        return (0,dist/* isSeq */.oP)(node) ? node.items.filter(fits) : [];
    }
    if ((0,dist/* isSeq */.oP)(node))
        return node.items.filter((_, at) => String(at) === segment.key);
    return (0,dist/* isMap */.jh)(node)
        ? node.items.filter(({ key }) => sourceOf(key) === segment.key).map(({ value }) => value)
        : [];
}
function missing(nodes, segment) {
    if ('field' in segment)
        return `no item has ${segment.field}: ${segment.value}. Add one.`;
    const keys = nodes.flatMap((node) => (0,dist/* isMap */.jh)(node) ? node.items.flatMap(({ key }) => sourceOf(key) ?? []) : []);
    return `there is no key "${segment.key}". ${(0,nearest/* suggest */.Z)(segment.key, keys)}`;
}
/** In the old value's quotes. Bare text gains quotes if any reader would take it for something else. */
function spelled(value, old) {
    if (old.type === 'QUOTE_SINGLE' && !/\p{Cc}/u.test(value))
        return `'${value.replaceAll("'", "''")}'`;
    const keepsType = (Number.isInteger(old.value) && /^(0|-?[1-9]\d{0,14})$/.test(value)) ||
        (typeof old.value === 'boolean' && /^(true|false)$/.test(value));
    const isText = /^[\w/][\w./@+-]*(:[\w./@+-]+)*$/.test(value) &&
        ['1.1', '1.2'].every((version) => (0,dist/* parse */.qg)(value, { version }) === value);
    return old.type === 'PLAIN' && (keepsType || isText) ? value : JSON.stringify(value);
}

// EXTERNAL MODULE: ./src/approval/tags.ts
var tags = __webpack_require__(2906);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/fields.ts
var fields = __webpack_require__(5582);
// EXTERNAL MODULE: ./src/github/approval/history.ts
var approval_history = __webpack_require__(6019);
// EXTERNAL MODULE: ./src/github/approval/pulls.ts
var pulls = __webpack_require__(7151);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/commit.ts + 1 modules
var github_commit = __webpack_require__(4664);
// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
;// CONCATENATED MODULE: ./src/actions/approval/effects/promote.ts














/** A try fails if someone else pushes between its read and its commit. */
const TRIES = 5;
function batchesOf(promotions) {
    const batches = new Map();
    for (const promotion of promotions) {
        const key = JSON.stringify([promotion.repo, promotion.branch, promotion.pullRequest]);
        batches.set(key, [...(batches.get(key) ?? []), promotion]);
    }
    return [...batches.values()];
}
/** Reads the files at the head of their branch and works out the change. It refuses a missing file or key. */
async function editOf(step, batch, templateContext) {
    const { github, repo } = (0,reach/* placeOf */.$)(step, batch[0].repo);
    const to = `read ${(0,graphql/* fullName */.fq)(repo)} for "promote"`;
    const missing = (what) => new failure/* Failure */.H('promotion_refused', `"promote" names ${what}, which ${(0,graphql/* fullName */.fq)(repo)} does not have. Correct it in the policy file.`);
    const branch = batch[0].branch ?? (await (0,lookup/* askFor */.dq)(github, (0,refs/* defaultBranchLookup */.WG)(repo), to));
    const [head] = (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(repo, [`refs/heads/${branch}`]), to)).values();
    if (head === undefined)
        throw missing(`the branch ${branch}`);
    const paths = batch.map(({ path }) => (0,fields/* renderText */.S5)({ name: 'promote path', text: path }, templateContext).replace(/^\.?\//, ''));
    const stray = paths.find((path) => /(^|\/)\.{0,2}(\/|$)/.test(path));
    if (stray !== undefined)
        throw missing(`the path ${stray}`);
    const originals = await (0,lookup/* askFor */.dq)(github, (0,files/* exactFilesLookup */.jn)(github, repo, head, paths), to);
    const changes = new Map();
    for (const [at, { set }] of batch.entries()) {
        const path = paths[at] ?? '';
        const text = changes.get(path) ?? originals.get(path);
        if (text === undefined)
            throw missing(`the file ${path} on ${branch}`);
        const edited = withValues({ path, text }, (0,fields/* renderEach */.Gy)('promote set', set, templateContext));
        if (edited !== text)
            changes.set(path, edited);
    }
    return { branch, head, changes };
}
async function promoteAll(execution) {
    for (const [index, batch] of batchesOf((0,approval_terms/* stageAt */.ek)(execution.terms, execution.stage).promotions).entries())
        execution.remark(await promote(execution, batch, index));
}
async function promote(execution, batch, index) {
    const { step, terms, templateContext, stage } = execution;
    const { github, repo } = (0,reach/* placeOf */.$)(step, batch[0].repo);
    const issue = execution.session.request.thread;
    const title = (0,markdown/* oneLine */.TN)(`Promote ${(0,approval_terms/* versionOf */.E4)(terms, templateContext.tag) ?? terms.sha.slice(0, 7)}`);
    const mark = `Promotion: ${stage}.${index}\n${(0,tags/* signature */.vl)(issue.url)}`;
    const fork = batch[0].pullRequest
        ? `docket/${step.run.repo.repo}-${issue.number}-${stage}-${index}`
        : undefined;
    const commitLink = (sha) => `Promoted in [\`${sha.slice(0, 7)}\`](${step.run.serverUrl}/${(0,graphql/* fullName */.fq)(repo)}/commit/${sha}).`;
    const propose = async (head, base) => `Promotion is proposed in ${(await (0,pulls/* findPull */.pM)(github, repo, head)) ?? (await (0,pulls/* openPull */.Q_)(github, repo, { head, base, title, body: `Approved in ${issue.url}.` }))}.`;
    for (let attempt = 1; attempt <= TRIES; attempt++) {
        const { branch, head, changes } = await editOf(step, batch, templateContext);
        // A later promotion may have changed the values since, and must not be undone.
        if (execution.resumed || attempt > 1) {
            const forked = fork &&
                (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(repo, [`refs/heads/${fork}`]), 'look for a branch')).size > 0;
            if (fork && (forked || (await (0,pulls/* findPull */.pM)(github, repo, fork))))
                return propose(fork, branch);
            const earlier = (await (0,approval_history/* commitsUpTo */.zh)(github, repo, head, 100)).commits.find(({ message }) => message.trimEnd().endsWith(mark));
            if (earlier)
                return commitLink(earlier.sha);
        }
        if (changes.size === 0)
            return `Nothing to promote: ${(0,markdown/* series */.Ul)(batch.map(({ path }) => (0,markdown/* code */.aY)(path)))} had those values.`;
        const commit = {
            repo,
            branch: fork ?? branch,
            parent: head,
            newBranch: !!fork,
            message: `${title}\n\n${mark}`,
            changes,
        };
        const result = await (0,github_commit/* commitFiles */.z)(github, commit);
        if (result.kind === 'committed')
            return fork ? propose(fork, branch) : commitLink(result.sha);
    }
    throw new failure/* Failure */.H('promotion_refused', `The branch of ${(0,graphql/* fullName */.fq)(repo)} moved under each of ${TRIES} tries to promote.`);
}


/***/ }),

/***/ 3511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ ticketsIn),
/* harmony export */   Jv: () => (/* binding */ jiraSiteOf),
/* harmony export */   ig: () => (/* binding */ jiraOf)
/* harmony export */ });
/* harmony import */ var _approval_release_jira_keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6950);
/* harmony import */ var _jira_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6467);
/* harmony import */ var _jira_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6253);
/* harmony import */ var _jira_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5194);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6982);





/** The release's Jira keys are stored in the issue, so that the approval can give them a Fix Version. */
const MAX_KEYS = 1000;
/** The step's Jira, if it names one. */
function jiraOf({ inputs, clock }) {
    const url = inputs.text('jira_base_url')?.replace(/\/+$/, '');
    if (url === undefined)
        return undefined;
    if (!(0,_jira_address_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddress */ .PW)(url))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .badInput */ .AN)('jira_base_url', 'must be an address such as https://example.atlassian.net.');
    const [token, email] = [inputs.text('jira_api_token'), inputs.text('jira_user_email')];
    return new _jira_client_js__WEBPACK_IMPORTED_MODULE_1__/* .JiraClient */ .EW({ url, email, token }, clock.sleep);
}
/** The address that links to Jira start with. Unset if the step names no Jira, or its gateway does not say. */
async function jiraSiteOf(step) {
    try {
        return await jiraOf(step)?.site();
    }
    catch (error) {
        if (!(error instanceof _jira_client_js__WEBPACK_IMPORTED_MODULE_1__/* .JiraError */ .Dd))
            throw error;
        step.log.warning(`${error.message} Jira's keys get no links. Give the site's own address as jira_base_url.`);
        return undefined;
    }
}
/** The Jira issues that some texts name. If Jira is down, they are only links. */
async function ticketsIn(step, site, texts) {
    const jira = jiraOf(step);
    if (!jira)
        return [];
    const keys = (0,_approval_release_jira_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .jiraKeysIn */ ._)(texts, step.inputs.list('jira_projects'));
    if (keys.length > MAX_KEYS)
        step.log.warning(`The release names ${keys.length} Jira issues. Only the first ${MAX_KEYS} are kept.`);
    keys.splice(MAX_KEYS);
    const link = (key) => ({
        key,
        url: site ? `${site}/browse/${key}` : '',
        summary: '',
        type: '',
        status: '',
    });
    try {
        if (!jira.hasToken)
            return keys.map(link);
        const place = (key) => keys.indexOf(key) >>> 0;
        const issues = await (0,_jira_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .readIssues */ .xM)(jira, keys);
        if (keys.length > 0 && issues.length === 0)
            step.log.warning(_jira_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE_KNOWN */ .d1);
        return issues
            .sort((a, b) => place(a.key) - place(b.key))
            .map(({ key, fields: { summary = '', issuetype, status } }) => ({
            ...link(key),
            summary,
            type: issuetype?.name ?? '',
            status: status?.name ?? '',
        }));
    }
    catch (error) {
        if (!(error instanceof _jira_client_js__WEBPACK_IMPORTED_MODULE_1__/* .JiraError */ .Dd))
            throw error;
        step.log.warning(`${error.message} The issue shows links only.`);
        return keys.map(link);
    }
}


/***/ }),

/***/ 8445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ createPlain),
/* harmony export */   v: () => (/* binding */ create)
/* harmony export */ });
/* harmony import */ var _github_find_or_create_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4765);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9025);
/* harmony import */ var _issue_writer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7838);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6788);




/** Finds or makes an issue that holds state. */
function create({ step, trust, repository, searched }, { text, data, format, isSame, ...draft }) {
    return (0,_github_find_or_create_js__WEBPACK_IMPORTED_MODULE_0__/* .findOrCreate */ .f)(step.github, step.run.repo, searched, {
        ...draft,
        body: (0,_state_history_js__WEBPACK_IMPORTED_MODULE_1__/* .firstBodyWith */ .jP)(text, data, { repo: repository.id, after: searched.highest }, format, trust),
        isSame(summary) {
            const other = (0,_find_js__WEBPACK_IMPORTED_MODULE_3__/* .firstStateIn */ .fB)(summary, format, trust);
            return other !== undefined && isSame(other);
        },
    });
}
/** For a sub-issue or a planned release. If a racing run made the same one first, this run's copy is closed. */
async function createPlain(context, creation) {
    const { number, made } = await create(context, creation);
    if (made && made.number !== number)
        await new _issue_writer_js__WEBPACK_IMPORTED_MODULE_2__/* .IssueWriter */ .Du(context.step, () => true).write([
            { kind: 'close', issue: made, reason: 'not_planned' },
        ]);
    return number;
}


/***/ }),

/***/ 4297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FH: () => (/* binding */ claimToRequest),
/* harmony export */   Ok: () => (/* binding */ findNewest),
/* harmony export */   U: () => (/* binding */ resume)
/* harmony export */ });
/* harmony import */ var _approval_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2641);
/* harmony import */ var _approval_policy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(827);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4246);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1697);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2128);
/* harmony import */ var _duplicate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2834);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6788);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(295);








/** A re-run, and the request that its step made on an earlier attempt. */
/** The newest request that fits. A duplicate that a killed run left behind is closed on the way. */
async function findNewest(step, trust, index, fits) {
    for (const number of (0,_find_js__WEBPACK_IMPORTED_MODULE_5__/* .candidates */ .Xi)(index.summaries, trust, fits)) {
        const session = await _session_js__WEBPACK_IMPORTED_MODULE_6__/* .RequestSession */ .e.open(step, number);
        if (session?.duplicateOf !== undefined)
            await (0,_duplicate_js__WEBPACK_IMPORTED_MODULE_4__/* .closeDuplicate */ .E)(session);
        else if (session)
            return session;
    }
    return undefined;
}
/** What a step makes of a request that looks like its own: it goes on with it, or it asks again. */
function claimToRequest(session, index) {
    const { step, request, progress } = session;
    const { state, outcome, verdict } = progress;
    const { terms, closed } = state;
    const others = index.summaries
        .flatMap((summary) => (0,_find_js__WEBPACK_IMPORTED_MODULE_5__/* .firstTermsIn */ .H_)(summary, request.trust) ?? [])
        .filter((other) => (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .looksSame */ .H3)(other, terms));
    const unsure = !(0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .knowsItself */ .So)({ key: step.inputs.text('key') }, step.run.reusable)
        ? 'A reusable workflow cannot tell its calls apart'
        : (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .isAmbiguous */ .X2)(state, others, (0,_caller_js__WEBPACK_IMPORTED_MODULE_3__/* .jobOf */ .Zw)(step)) && 'Two steps of this run ask with the same inputs';
    if (unsure) {
        step.log.warning(`${unsure}, so this step asks again, and leaves #${request.thread.number} as it is. Give each its own "key".`);
        return 'ambiguous';
    }
    // An ending counts before any run has recorded it, except that a one-step gate must first report its own.
    const ended = outcome === 'approved' ? closed?.deletedTag : terms.oneStep ? (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isOver */ .PU)(state) : outcome !== 'pending';
    // A pull request that is reopened asks again by itself.
    return ended && verdict?.reason !== 'pull_request_closed' ? 'ended' : 'own';
}
/** Notes that a re-run has taken the request up. Whoever re-runs an undecided request has asked for it too. */
function resume(session, people, at) {
    const { state, stage, outcome } = session.progress;
    const { terms } = state;
    const job = (0,_caller_js__WEBPACK_IMPORTED_MODULE_3__/* .jobOf */ .Zw)(session.step);
    const newcomers = people.filter(({ id }) => outcome === 'pending' && !state.barred.some((other) => other.id === id));
    const barred = [...state.barred, ...newcomers].sort((a, b) => a.id - b.id);
    if (newcomers.length > 0 &&
        !terms.stages.slice(stage).every((each) => (0,_approval_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .canBeMet */ .M)(terms, each, session.request.facts, barred))) {
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .H('unmeetable_policy', `Whoever re-runs a request may not approve it, and #${session.request.thread.number} cannot be approved without ${newcomers[0]?.login ?? ''}. It is unchanged. Let ${terms.requester.login} re-run the job.`);
    }
    session.remember({
        ...state,
        barred,
        resumed: terms.job.process === job.process ? state.resumed : { job, at },
    });
}


/***/ }),

/***/ 7108:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ adopt),
/* harmony export */   i: () => (/* binding */ openPlaceholder)
/* harmony export */ });
/* harmony import */ var _approval_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3893);
/* harmony import */ var _approval_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2641);
/* harmony import */ var _approval_phase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9080);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _approval_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2906);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(912);
/* harmony import */ var _approval_text_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2135);
/* harmony import */ var _approval_text_replies_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7143);
/* harmony import */ var _approval_text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5358);
/* harmony import */ var _github_issue_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1889);
/* harmony import */ var _github_issue_lists_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8292);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5039);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3013);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8848);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9025);
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8839);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(295);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6788);
/* harmony import */ var _create_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(8445);
/* harmony import */ var _own_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(4297);




















/** The next release's issue, from when `auto_create` opens it until a request gives it a commit. */
const LABEL = 'planned-release';
/** Oldest first, and whether or not they have been given a commit since. */
async function plannedFor(step, trust, issueIndex, { workflow, tag }, version) {
    const labelled = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_11__/* .askFor */ .dq)(step.github, (0,_github_issue_lists_js__WEBPACK_IMPORTED_MODULE_9__/* .filteredLookup */ .Oq)(step.github, step.run.repo, { label: LABEL }, 50), 'look for a planned release');
    const fits = (terms) => (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_19__/* .isPlaceholder */ .wK)(terms) &&
        terms.workflow === workflow &&
        (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .bareVersion */ .D)(tag, terms.version ?? '') === (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .bareVersion */ .D)(tag, version);
    return (0,_find_js__WEBPACK_IMPORTED_MODULE_16__/* .candidates */ .Xi)([...labelled, ...issueIndex.summaries], trust, fits).reverse();
}
async function openPlaceholder({ step, request }, version) {
    const { trust, thread, state } = request;
    const issueIndex = await _github_issue_index_js__WEBPACK_IMPORTED_MODULE_8__/* .IssueIndex */ .O.read(step.github, step.run.repo);
    const [existing] = await plannedFor(step, trust, issueIndex, state.terms, version);
    if (existing !== undefined)
        return existing;
    const { workflow } = state.terms;
    const terms = {
        ...state.terms,
        fingerprint: (0,_state_block_js__WEBPACK_IMPORTED_MODULE_12__/* .digest */ .br)(`planned ${workflow} ${version}`),
        version,
        sha: '',
        branch: '',
        vars: {},
        pull: undefined,
        form: undefined,
        authors: undefined,
        jiraKeys: undefined,
        opened: undefined,
        oneStep: undefined,
        holdsRun: undefined,
        onBehalfOf: undefined,
        ambiguous: undefined,
    };
    const data = (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_3__/* .newState */ .om)(terms);
    const text = (0,_approval_text_body_js__WEBPACK_IMPORTED_MODULE_5__/* .withRegions */ ._)(`It follows #${thread.number}.`, (0,_approval_text_body_js__WEBPACK_IMPORTED_MODULE_5__/* .regionsOf */ .N)((0,_approval_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .progressOf */ .j)({ ...request, state: data })));
    return (0,_create_js__WEBPACK_IMPORTED_MODULE_17__/* .createPlain */ .N)({ step, trust, repository: thread.repository, searched: issueIndex }, {
        title: `Next release: ${workflow} ${version}`,
        text,
        labels: [LABEL],
        format: _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P,
        data,
        isSame: (other) => other.terms.fingerprint === terms.fingerprint,
    });
}
/** Puts a request into the issue that was planned for its version. Of racing requests, the first to say so has it. */
async function adopt(step, trust, issueIndex, prepared) {
    const { state, version } = prepared;
    const { terms } = state;
    if (!terms.pipeline?.strategy?.next?.issue || version === undefined)
        return undefined;
    const [number] = await plannedFor(step, trust, issueIndex, terms, version);
    const session = number === undefined ? undefined : await _session_js__WEBPACK_IMPORTED_MODULE_15__/* .RequestSession */ .e.open(step, number);
    if (!session)
        return undefined;
    const isFree = () => (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_19__/* .isPlaceholder */ .wK)(session.request.state.terms) && session.request.thread.open;
    const adoptionClaims = () => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_14__/* .marked */ .xI)(session.request.thread, 'adoption', trust);
    const text = `${(0,_approval_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .mention */ .lE)(terms.requester)} has given this release the commit ${(0,_approval_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .commitLink */ .wn)(terms)}. ${(0,_approval_text_replies_js__WEBPACK_IMPORTED_MODULE_6__/* .statusText */ .qS)(prepared.progress, true)}`;
    await session.apply(({ thread: issue }) => {
        const [first, ...later] = adoptionClaims();
        if (!first)
            return isFree()
                ? [{ kind: 'comment', issue, body: (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_14__/* .withMark */ .kN)(text, 'adoption', terms.fingerprint) }]
                : [];
        return later
            .filter(({ key }) => key === terms.fingerprint)
            .map(({ comment }) => ({ kind: 'delete-comment', issue, comment }));
    });
    const [first] = adoptionClaims();
    if (first?.key !== terms.fingerprint)
        return undefined;
    const filled = {
        ...state,
        terms: { ...terms, opened: { at: first.comment.at, id: first.comment.id } },
    };
    if (isFree())
        await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_10__/* .addLabels */ .Nl)(step.github, step.run.repo, session.request.thread.number, prepared.labels);
    await session.apply(({ thread: issue }) => isFree()
        ? [
            {
                kind: 'edit',
                issue,
                title: prepared.title,
                body: (0,_state_history_js__WEBPACK_IMPORTED_MODULE_13__/* .bodyWith */ .$H)(prepared.text, filled, issue, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust),
            },
        ]
        : []);
    const { terms: adopted } = session.request.state;
    const own = adopted.job.process === terms.job.process ||
        ((0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .looksSame */ .H3)(adopted, terms) && (0,_own_js__WEBPACK_IMPORTED_MODULE_18__/* .claimToRequest */ .FH)(session, issueIndex) === 'own');
    return own && !(0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_19__/* .isPlaceholder */ .wK)(adopted) ? session : undefined;
}


/***/ }),

/***/ 6950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ textsOf),
/* harmony export */   _: () => (/* binding */ jiraKeysIn)
/* harmony export */ });
const KEY = /(?<![A-Za-z0-9])([A-Za-z][A-Za-z0-9]{1,19}(?:_[A-Z0-9]{1,10})?)-([1-9]\d{0,8})(?![A-Za-z0-9]|\.\d)/g;
/** Names of standards and the like, which are written just as keys are. */
const NOT_PROJECTS = new Set(`UTF UCS SHA SHA1 SHA2 SHA3 MD CRC AES RSA DES HMAC ECDSA SECP BASE ISO IEC IEEE RFC PEP CVE CWE GHSA TLS SSL HTTP
  X86 ARM WIN CP WINDOWS LATIN GPL AGPL LGPL MPL BSD EPL APACHE ES ECMA FIPS PKCS COVID GPT UTC GMT`.split(/\s+/));
/** The keys in some texts, each once. Only a project that is named in `projects` is also found in lower case. */
function jiraKeysIn(texts, projects) {
    const named = new Set(projects.map((project) => project.toUpperCase()));
    const isProject = (text) => named.size > 0 ? named.has(text.toUpperCase()) : text === text.toUpperCase() && !NOT_PROJECTS.has(text);
    const keys = texts.flatMap((text) => [...text.matchAll(KEY)].flatMap(([key, project = '']) => (isProject(project) ? key.toUpperCase() : [])));
    return [...new Set(keys)].sort(new Intl.Collator('en', { numeric: true }).compare);
}
const textsOf = ({ commits, pulls }, branch) => [
    branch,
    ...commits.map(({ message }) => message),
    ...pulls.flatMap(({ title, branch }) => [title, branch]),
];


/***/ }),

/***/ 4616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ namesFor),
/* harmony export */   y: () => (/* binding */ nextVersion)
/* harmony export */ });
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);


/**
 * The names that a release's branch, label or milestone may have. Teams write `release/v1.2.0` and
 * `Release 1.2.0` alike, so the version is tried as it was given, then bare, then with a `v`.
 */
function namesFor(terms, { pattern }, version) {
    const bare = (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, version);
    const spellings = /v\{\{/.test(pattern) ? [bare] : [version, bare, `v${bare}`];
    return spellings.map((each) => (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5)({ name: 'release_strategy pattern', text: pattern }, { terms, version: each }));
}
/** Written as this version is. Nothing follows one that is not semantic. */
function nextVersion(terms, { next }, version) {
    const bare = (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, version);
    const following = next && (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isVersion */ .lF)(bare) ? (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bumped */ .E5)(bare, next.bump) : undefined;
    return following && version.slice(0, -bare.length) + following;
}


/***/ }),

/***/ 3215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Deployments),
/* harmony export */   y: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);

const ROUTE = '/repos/{owner}/{repo}/deployments';
const reading = { to: 'read deployments', needs: 'deployments: read' };
const needs = 'deployments: write';
/** How many earlier deployments are searched for a success. Each takes a request. */
const MAX_LOOKED_AT = 30;
const originOf = ({ payload }) => typeof payload === 'object' ? payload?.docket : undefined;
/** One environment's deployments. */
class Deployments {
    github;
    repo;
    environment;
    constructor(github, repo, environment) {
        this.github = github;
        this.repo = repo;
        this.environment = environment;
    }
    /** The id of the one for this request and stage. `look` says that an earlier run may have made it. */
    async ensure(sha, origin, description, look) {
        const { github, repo, environment } = this;
        const find = async () => (await this.list({ sha }, { ...reading, needs })).findLast((deployment) => {
            const { issue, stage } = originOf(deployment) ?? {};
            return issue === origin.issue && stage === origin.stage;
        });
        // By default GitHub would merge the default branch into the ref, and ask for green checks.
        const fields = { ref: sha, auto_merge: false, required_contexts: [], payload: { docket: origin } };
        const make = () => github.rest(`POST ${ROUTE}`, { ...repo, ...fields, environment, description }, { to: 'make a deployment', needs });
        return ((look ? await find() : undefined) ?? (await github.once(make, find))).id;
    }
    /** With `look`, nothing is written if this is the latest status already. */
    async setStatus(id, status, look) {
        const { state, description, logUrl, environmentUrl } = status;
        const find = async () => (await this.states(id))[0] === state || undefined;
        const fields = {
            state,
            description: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(description, 140),
            log_url: logUrl,
            environment_url: environmentUrl,
        };
        const call = { to: "set the deployment's status", needs };
        const make = () => this.github.rest(`POST ${ROUTE}/{id}/statuses`, { ...this.repo, id, ...fields }, call);
        if (!look || !(await find()))
            await this.github.once(make, find);
    }
    /** A success that a later deployment made inactive still counts. One that was then reported failed does not. */
    async lastSuccess(except) {
        for (const deployment of (await this.list({}))
            .filter(({ id }) => id !== except)
            .slice(0, MAX_LOOKED_AT)) {
            const states = await this.states(deployment.id);
            if (states.find((state) => state !== 'inactive') === 'success')
                return deployment;
        }
        return undefined;
    }
    /** Deployments and their states both come newest first. */
    list(filter, call = reading) {
        const { repo, environment } = this;
        return this.github.rest(`GET ${ROUTE}`, { ...repo, environment, ...filter, per_page: 100 }, call);
    }
    async states(id) {
        const route = `GET ${ROUTE}/{id}/statuses`;
        const statuses = await this.github.rest(route, { ...this.repo, id, per_page: 100 }, reading);
        return statuses.map(({ state }) => state);
    }
}


/***/ }),

/***/ 6019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ commitsBetween),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   vl: () => (/* binding */ changedPaths),
/* harmony export */   zh: () => (/* binding */ commitsUpTo)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);


const call = { to: "read the release's commits", needs: 'contents: read' };
const compare = (github, repo, base, head, page) => github.rest('GET /repos/{owner}/{repo}/compare/{span}', { ...repo, span: `${base}...${head}`, per_page: 100, page }, call);
/** The commits that `head` has and `base` lacks, a hundred to a request. */
async function commitsBetween(github, repo, base, head, limit) {
    const first = await compare(github, repo, base, head, 1);
    const total = first.total_commits;
    const found = [...first.commits];
    for (let page = 2; (page - 1) * 100 < Math.min(total, limit); page++)
        found.push(...(await compare(github, repo, base, head, page)).commits);
    const commits = found.reverse().map(({ sha, author, commit }) => ({
        sha,
        message: commit.message,
        at: commit.committer.date,
        author: author?.login && author.id ? { login: author.login, id: author.id } : null,
    }));
    return { commits, total, mergeBase: first.merge_base_commit.sha };
}
const isAncestor = async (github, repo, commit, of) => (await compare(github, repo, of, commit, 1)).total_commits === 0;
/** A commit and all before it. */
async function commitsUpTo(github, repo, head, limit) {
    const commits = [];
    for (let cursor = null;;) {
        const fields = `object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(head)}) { ... on Commit { history(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) {
      totalCount ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { oid message committedDate author { user { login databaseId } } } } } }`;
        const answer = await github.query(`query { ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, fields)} }`, {}, call);
        const history = answer.data.repository.object?.history;
        if (!history)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('unknown_commit', `The repository has no commit ${head}.`);
        for (const { oid, message, committedDate, author } of history.nodes) {
            const person = author?.user ? { login: author.user.login, id: author.user.databaseId } : null;
            commits.push({ sha: oid, message, at: committedDate, author: person });
        }
        cursor = history.pageInfo.endCursor;
        if (!history.pageInfo.hasNextPage || commits.length >= limit)
            return { commits, total: history.totalCount };
    }
}
/** From the two trees, since a comparison lists no more than 300 files. A rename changes both of its paths. */
async function changedPaths(github, repo, base, head) {
    const [before, now] = [
        base ? await filesAt(github, repo, base) : new Map(),
        await filesAt(github, repo, head),
    ];
    return [...new Set([...before.keys(), ...now.keys()])].filter((path) => before.get(path) !== now.get(path));
}
async function filesAt(github, repo, sha) {
    const { tree, truncated } = await github.rest('GET /repos/{owner}/{repo}/git/trees/{sha}', { ...repo, sha, recursive: 1 }, call);
    if (truncated)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('limit_exceeded', 'The repository has more files than GitHub lists, so "codeowners" cannot be used. Name the approvers.');
    return new Map(tree.filter(({ type }) => type !== 'tree').map(({ path, mode, sha }) => [path, `${mode} ${sha}`]));
}


/***/ }),

/***/ 7151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ closedUnmergedLookup),
/* harmony export */   JQ: () => (/* binding */ mergedWithLabel),
/* harmony export */   Q_: () => (/* binding */ openPull),
/* harmony export */   RG: () => (/* binding */ mergedSince),
/* harmony export */   Wo: () => (/* binding */ mergedInMilestone),
/* harmony export */   pM: () => (/* binding */ findPull)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9320);




const needs = 'pull-requests: read';
const to = "read the release's pull requests";
const merged = (filter, cursor) => `pullRequests(first: 100, states: MERGED${filter}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes {
    id number title updatedAt headRefName author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} mergeCommit { oid } labels(first: 100) { nodes { id name } }
  } }`;
const pullOf = (node) => ({
    number: node.number,
    nodeId: node.id,
    title: node.title,
    branch: node.headRefName,
    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.author),
    sha: node.mergeCommit?.oid,
    labels: node.labels?.nodes.map(({ id, name }) => ({ name, nodeId: id })) ?? [],
});
async function list(github, repo, filter, since = '') {
    const enough = (page) => page.some(({ updatedAt }) => updatedAt < since);
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .pagedPart */ .j)(github, repo, needs, (cursor) => merged(filter, cursor), enough);
    return (await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .inRepo */ .u)(repo, part), to)).map(pullOf);
}
/** Every pull request merged since then, and some older ones. */
const mergedSince = (github, repo, time) => list(github, repo, ', orderBy: { field: UPDATED_AT, direction: DESC }', time);
const mergedWithLabel = (github, repo, label) => list(github, repo, `, labels: [${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(label)}]`);
async function mergedInMilestone(github, repo, number) {
    const page = async (cursor) => {
        const query = `query { ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, `milestone(number: ${number}) { ${merged('', cursor)} }`)} }`;
        return (await github.query(query, {}, { to, needs })).data.repository.milestone.pullRequests;
    };
    return (await (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .allNodes */ .Bq)(await page(), page)).map(pullOf);
}
/** The address of the pull request from this branch, open or not. */
async function findPull(github, repo, head) {
    const found = await github.rest('GET /repos/{owner}/{repo}/pulls', { ...repo, head: `${repo.owner}:${head}`, state: 'all' }, { to: 'look for a pull request', needs });
    return found[0]?.html_url;
}
function openPull(github, repo, proposal) {
    const call = { to: 'open a pull request', needs: 'pull-requests: write' };
    async function open() {
        const route = 'POST /repos/{owner}/{repo}/pulls';
        try {
            return (await github.rest(route, { ...repo, ...proposal }, call)).html_url;
        }
        catch (error) {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403) || !/not permitted to create/i.test(error.message))
                throw error;
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .advised */ .BZ)(error, 'Allow that under Settings, Actions, General, or give the step the token of an App.');
        }
    }
    return github.once(open, () => findPull(github, repo, proposal.head));
}
/** When a pull request was closed without being merged. Nothing if it was not, or if the token may not see it. */
const closedUnmergedLookup = (repo, number) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, `pullRequest(number: ${number}) { state closedAt }`)],
    tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingOrForbidden */ .zg,
    read([answer]) {
        const { pullRequest: pull } = answer;
        return pull?.state === 'CLOSED' ? pull.closedAt : undefined;
    },
});


/***/ }),

/***/ 4763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lb: () => (/* binding */ createReleaseGroup),
/* harmony export */   V$: () => (/* binding */ closeMilestone),
/* harmony export */   wy: () => (/* binding */ findReleaseGroup)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9320);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(703);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1425);






const needs = 'issues: write';
/** The first of these names that exists. */
async function findReleaseGroup(github, repo, type, names) {
    const to = `look for the release's ${type}`;
    switch (type) {
        case 'tag':
            return undefined;
        case 'label':
            return (await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelsLookup */ .w9)(repo, names), to)).map(({ name }) => ({ name }))[0];
        case 'branch': {
            const heads = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .commitsLookup */ .rK)(repo, names.map((name) => `refs/heads/${name}`)), to);
            return [...heads].map(([ref, sha]) => ({ name: ref.replace('refs/heads/', ''), sha }))[0];
        }
        case 'milestone': {
            const fields = names
                .map((name, at) => `m${at}: milestones(query: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name)}, first: 100) { nodes { number title } }`)
                .join(' ');
            const read = (node) => Object.values(node)
                .flatMap(({ nodes }, at) => nodes.filter(({ title }) => title === names[at]))
                .map(({ number, title }) => ({ name: title, milestone: number }))[0];
            return (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .inRepo */ .u)(repo, { fields, needs: 'issues: read', read }), to);
        }
    }
}
/** A branch starts at `sha`. It is no error if the name has been taken meanwhile. */
async function createReleaseGroup(github, repo, type, name, sha) {
    const call = { to: `make the ${type} ${name}`, needs, idempotent: true };
    const made = type === 'branch'
        ? (0,_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .createRef */ ._3)(github, repo, `refs/heads/${name}`, sha)
        : github.rest(`POST /repos/{owner}/{repo}/${type}s`, { ...repo, [type === 'label' ? 'name' : 'title']: name }, call);
    await made.catch((error) => {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) || !/already/i.test(error.message))
            throw error;
    });
}
async function closeMilestone(github, repo, number) {
    const call = { to: 'close the milestone', needs, idempotent: true };
    await github.rest('PATCH /repos/{owner}/{repo}/milestones/{number}', { ...repo, number, state: 'closed' }, call);
}


/***/ }),

/***/ 4664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ blobSha),
  z: () => (/* binding */ commitFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/push-protection.ts
var push_protection = __webpack_require__(91);
;// CONCATENATED MODULE: ./src/github/tree.ts

/** GitHub documents no ceiling, but creating a tree has timed out from about 200 entries or 2.5 MB. */
const FILES_PER_REQUEST = 100;
const BYTES_PER_TREE = 1024 * 1024;
/** A larger file is sent by itself, and the tree only names it. */
const LARGEST_IN_TREE = BYTES_PER_TREE / 2;
/** Makes the tree that is `base` with these changes, a part at a time, and returns its hash. */
async function writeTree(git, base, changes) {
    const entries = [];
    for (const [path, content] of changes) {
        if (content === null)
            entries.push({ path, sha: null });
        else if (Buffer.byteLength(content) <= LARGEST_IN_TREE)
            entries.push({ path, content });
        else
            entries.push({ path, sha: (await git('POST', 'blobs', { content, encoding: 'utf-8' })).sha });
    }
    for (let most = FILES_PER_REQUEST; entries.length > 0;) {
        const tree = thoseThatFit(entries.slice(0, most)).map((entry) => ({
            ...entry,
            mode: '100644',
            type: 'blob',
        }));
        try {
            base = (await git('POST', 'trees', { base_tree: base, tree }, tree.length > 1)).sha;
            entries.splice(0, tree.length);
        }
        catch (error) {
            if (!(0,errors/* hasRemedy */.F5)(error, 'halve') || tree.length === 1)
                throw error;
            most = Math.ceil(tree.length / 2);
        }
    }
    return base;
}
function thoseThatFit(entries) {
    let bytes = 0;
    return entries.filter(({ content = '' }) => (bytes += Buffer.byteLength(content)) <= BYTES_PER_TREE);
}

;// CONCATENATED MODULE: ./src/github/commit.ts





/** GitHub documents no ceiling for `createCommitOnBranch`. Trees take over if it gives up. */
const BYTES_AT_ONCE = 24 * 1024 * 1024;
const MOVED = /expected branch to point to|not a fast.forward|reference already exists|is at \w+ but expected/i;
const PROTECTED = /protected branch|rule violation|through a pull request|not authorized to push/i;
/** The hash that git gives a file with this text. */
const blobSha = (text) => (0,external_node_crypto_.createHash)('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');
/**
 * Up to 100 files on an existing branch take one request. Otherwise `writeTree` sends them, and three more commit them.
 * An empty repository gets the first file as a commit of its own, since GitHub allows it nothing else.
 */
async function commitFiles(github, commit) {
    const { parent, newBranch } = commit;
    try {
        const committed = parent !== null && !newBranch && isSmall(commit) && (await atOnce(github, commit));
        if (committed)
            return committed;
        return await treeByTree(github, commit).catch((error) => {
            if (parent === null && (0,errors/* hasStatus */.Ro)(error, 409) && /is empty/i.test(error.message))
                return inEmptyRepository(github, commit);
            throw error;
        });
    }
    catch (error) {
        if (!(error instanceof errors/* GitHubError */.y_))
            throw error;
        if (MOVED.test(error.message))
            return { kind: 'moved' };
        if ((0,push_protection/* isSecretRefusal */.h)(error))
            throw (0,errors/* advised */.BZ)(error, 'Push protection found a secret in the files. Revoke it, and take it out of their source.');
        if (!PROTECTED.test(error.message))
            throw error;
        const advice = "The branch is protected. Name another branch, or let the token's App bypass the rule.";
        throw (0,errors/* advised */.BZ)(error, advice);
    }
}
const purposeOf = ({ repo, branch }) => ({
    to: `commit to ${branch} of ${(0,graphql/* fullName */.fq)(repo)}`,
    needs: 'contents: write',
});
const base64 = (text) => Buffer.from(text).toString('base64');
const isSmall = ({ changes }) => changes.size <= FILES_PER_REQUEST &&
    [...changes.values()].reduce((bytes, text) => bytes + Buffer.byteLength(text ?? ''), 0) <= BYTES_AT_ONCE;
/** Nothing, if GitHub found it too heavy or broke twice. Should it land late, the branch has moved for the next try. */
async function atOnce(github, commit) {
    const changes = [...commit.changes];
    const [headline, ...body] = commit.message.split('\n');
    const input = {
        branch: { repositoryNameWithOwner: (0,graphql/* fullName */.fq)(commit.repo), branchName: commit.branch },
        expectedHeadOid: commit.parent,
        message: { headline, body: body.join('\n').trim() },
        fileChanges: {
            additions: changes.flatMap(([path, text]) => (text === null ? [] : { path, contents: base64(text) })),
            deletions: changes.flatMap(([path, text]) => (text === null ? { path } : [])),
        },
    };
    const mutation = 'mutation($input: CreateCommitOnBranchInput!) { made: createCommitOnBranch(input: $input) { commit { oid } } }';
    const call = purposeOf(commit);
    for (let attempt = 1;; attempt++) {
        try {
            const answer = await github.graphql(mutation, { input }, call);
            const [error] = answer.errors;
            if (error)
                throw (0,errors/* explainField */.CU)(error, call);
            return { kind: 'committed', sha: answer.data.made.commit.oid };
        }
        catch (error) {
            if (!(0,errors/* isUncertain */.cp)(error))
                throw error;
            await github.pause(error, attempt);
            const outcome = await outcomeOf(github, commit);
            if (outcome || error.remedy === 'halve' || attempt === 2)
                return outcome;
        }
    }
}
/** What became of a commit whose answer was lost. Nothing, if the branch is where it was. */
async function outcomeOf(github, commit) {
    const read = async (fields) => {
        const call = { ...purposeOf(commit), tolerate: graphql/* notFound */.mX };
        const query = `query { ${(0,graphql/* repository */.Jk)(commit.repo, fields)} }`;
        return (await github.query(query, {}, call)).data.repository;
    };
    const ref = `ref(qualifiedName: ${(0,graphql/* literal */.eu)(`refs/heads/${commit.branch}`)}) { target { oid } }`;
    const sha = (await read(ref))?.ref?.target.oid;
    if (sha === commit.parent)
        return undefined;
    if (sha === undefined)
        return { kind: 'moved' };
    const changes = [...commit.changes];
    const files = await read(changes.map(([path], at) => `f${at}: object(expression: ${(0,graphql/* literal */.eu)(`${sha}:${path}`)}) { oid }`).join(' '));
    const landed = changes.every(([, text], at) => files?.[`f${at}`]?.oid === (text === null ? undefined : blobSha(text)));
    return files && landed ? { kind: 'committed', sha } : { kind: 'moved' };
}
/** Trees and commits are named by their content, so sending one twice is harmless, and so is moving a ref. */
async function treeByTree(github, commit) {
    const { repo, branch, parent, message } = commit;
    const git = (method, path, fields, divisible) => github.rest(`${method} /repos/{owner}/{repo}/git/${path}`, { ...repo, ...fields }, { ...purposeOf(commit), idempotent: true, divisible });
    let base;
    if (parent !== null)
        base = (await git('GET', `commits/${parent}`, {})).tree.sha;
    const tree = await writeTree(git, base, commit.changes);
    const { sha } = await git('POST', 'commits', { message, tree, parents: parent ? [parent] : [] });
    // The new commit descends only from `parent`, so without force GitHub refuses the update if the branch has moved.
    if (parent === null || commit.newBranch)
        await git('POST', 'refs', { ref: `refs/heads/${branch}`, sha });
    else
        await git('PATCH', 'refs/{ref}', { ref: `heads/${branch}`, sha, force: false });
    return { kind: 'committed', sha };
}
async function inEmptyRepository(github, commit) {
    const { repo, branch, message } = commit;
    const [[path, text] = ['', ''], ...rest] = commit.changes;
    const first = await github
        .rest('PUT /repos/{owner}/{repo}/contents/{path}', { ...repo, path, branch, message, content: base64(text ?? '') }, 
    // The request names no blob to replace, so GitHub refuses a repeat, and sending it twice is harmless.
    { ...purposeOf(commit), idempotent: true })
        .catch((error) => {
        if ((0,errors/* hasStatus */.Ro)(error, 409, 422) && !PROTECTED.test(error.message))
            return undefined;
        throw error;
    });
    if (!first || first.commit.parents.length > 0)
        return { kind: 'moved' };
    if (rest.length === 0)
        return { kind: 'committed', sha: first.commit.sha };
    return commitFiles(github, {
        ...commit,
        parent: first.commit.sha,
        newBranch: false,
        changes: new Map(rest),
    });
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

/***/ 91:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ withSecrets),
/* harmony export */   h: () => (/* binding */ isSecretRefusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);


const isSecretRefusal = (error) => error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_ && /secret detected|cannot contain secrets/i.test(error.message);
const TEXTS_PER_BLOB = 200;
/**
 * The items in whose text push protection finds a secret. Its refusal of a commit names no file. But it also checks
 * blobs, which join no branch, so the texts are sent as one blob, and a refused blob again in halves.
 */
async function withSecrets(github, repo, items, textOf, size = TEXTS_PER_BLOB) {
    const call = { to: `check for secrets in ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repo)}`, needs: 'contents: write', idempotent: true };
    const found = [];
    for (const some of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)(items, size)) {
        try {
            const content = some.map(textOf).join('\n');
            await github.rest('POST /repos/{owner}/{repo}/git/blobs', { ...repo, content }, call);
        }
        catch (error) {
            if (!isSecretRefusal(error))
                throw error;
            const half = Math.ceil(some.length / 2);
            found.push(...(some.length === 1 ? some : await withSecrets(github, repo, some, textOf, half)));
        }
    }
    return found;
}


/***/ }),

/***/ 6467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   No: () => (/* binding */ isGateway),
/* harmony export */   PW: () => (/* binding */ isAddress),
/* harmony export */   e4: () => (/* binding */ gatewayOf),
/* harmony export */   oZ: () => (/* binding */ isAtlassianSite)
/* harmony export */ });
/**
 * Jira Cloud has two addresses. People use the site. A token with scopes, the only kind that a service account has,
 * works only at the gateway.
 */
/** Whether it is a web address that is safe to put in a Markdown link. */
const isAddress = (text) => /^https?:\/\/[^\s@()<>|?#]+$/.test(text) && URL.canParse(text);
const isGateway = (url) => /\/ex\/jira\/[^/]+$/.test(url);
const isAtlassianSite = (url) => /\.(atlassian\.net|jira\.com)$/.test(new URL(url).hostname);
/** The token goes to another host only from a site of Atlassian's own. Any other host, such as a proxy, is asked itself. */
const gatewayOf = (site, cloudId) => `${isAtlassianSite(site) ? 'https://api.atlassian.com' : new URL(site).origin}/ex/jira/${encodeURIComponent(cloudId)}`;


/***/ }),

/***/ 6253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ JiraError),
/* harmony export */   EW: () => (/* binding */ JiraClient),
/* harmony export */   VN: () => (/* binding */ NOT_JIRA)
/* harmony export */ });
/* harmony import */ var _http_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7777);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6467);




class JiraError extends Error {
    status;
    constructor(message, 
    /** Zero if no answer came. */
    status) {
        super(message);
        this.status = status;
    }
}
const TRIES = 3;
const TIMEOUT = 15 * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2;
const LONGEST_PAUSE = 30 * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2;
/** Requests to Jira. It gives up soon, because a decision never waits on Jira. */
class JiraClient {
    account;
    sleep;
    cloud;
    hasToken;
    base;
    constructor(account, sleep) {
        this.account = account;
        this.sleep = sleep;
        const { url, email, token } = account;
        this.cloud = email !== undefined || (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isGateway */ .No)(url) || (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtlassianSite */ .oZ)(url);
        this.hasToken = token !== undefined;
    }
    /** The address at which people see this Jira. */
    async site() {
        if (!(0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isGateway */ .No)(this.account.url))
            return this.account.url;
        if (!this.hasToken)
            throw new JiraError("Jira's gateway names its site only to jira_api_token.", 0);
        const { baseUrl } = await this.send('GET', 'serverInfo');
        if (typeof baseUrl !== 'string' || !(0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isAddress */ .PW)(baseUrl))
            throw new JiraError(NOT_JIRA, 200);
        return baseUrl.replace(/\/+$/, '');
    }
    async send(method, path, body) {
        const base = await (this.base ??= this.findBase());
        return this.call(method, `${base}/rest/api/${this.cloud ? 3 : 2}/${path}`, this.credentials(), body);
    }
    /**
     * The address that takes the token. A Cloud site treats a token that it does not take as no token, and answers
     * with an empty list. Only `myself` says so plainly.
     */
    async findBase() {
        const { url } = this.account;
        if (!this.cloud || (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isGateway */ .No)(url))
            return url;
        try {
            await this.call('GET', `${url}/rest/api/3/myself`, this.credentials());
            return url;
        }
        catch (error) {
            if (!(error instanceof JiraError) || ![401, 403].includes(error.status))
                throw error;
            const tenant = await this.call('GET', `${url}/_edge/tenant_info`, {}).catch(() => undefined);
            if (typeof tenant?.cloudId !== 'string')
                throw error;
            return (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .gatewayOf */ .e4)(url, tenant.cloudId);
        }
    }
    credentials() {
        const { email, token = '' } = this.account;
        const basic = email && `Basic ${Buffer.from(`${email}:${token}`).toString('base64')}`;
        return { authorization: basic ?? `Bearer ${token}` };
    }
    async call(method, address, credentials, body) {
        const headers = { accept: 'application/json', 'content-type': 'application/json', ...credentials };
        for (let attempt = 1;; attempt++) {
            let status = 0;
            try {
                const reply = await (0,_http_request_js__WEBPACK_IMPORTED_MODULE_3__/* .request */ .E)(address, { method, headers, body: body && JSON.stringify(body) }, TIMEOUT);
                const { text } = reply;
                status = reply.status;
                if (status < 300)
                    return parsed(text || '{}');
                const pause = Number(reply.headers['retry-after'] ?? attempt) * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2;
                if (status !== 429 || attempt === TRIES || !(pause <= LONGEST_PAUSE))
                    throw new Error(refusal(status, text));
                await this.sleep(pause);
            }
            catch (error) {
                throw new JiraError(status ? (0,_text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .b)(error) : `Jira could not be reached: ${(0,_text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .b)(error)}.`, status);
            }
        }
    }
}
const NOT_JIRA = "Jira's answer is not that of its API. Check jira_base_url, and any proxy before it.";
function parsed(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        throw new Error(NOT_JIRA);
    }
}
function refusal(status, text) {
    const advice = {
        401: ' Check jira_api_token and its scopes, and give jira_user_email for Jira Cloud only.',
        403: " The account needs Jira's permissions to edit issues and to administer projects.",
    }[status];
    return `Jira answered ${status}: ${text.slice(0, 200) || 'nothing'}.${advice ?? ''}`;
}


/***/ }),

/***/ 5194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d1: () => (/* binding */ NONE_KNOWN),
/* harmony export */   fv: () => (/* binding */ addFixVersion),
/* harmony export */   xM: () => (/* binding */ readIssues)
/* harmony export */ });
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6253);


const fields = ['summary', 'issuetype', 'status', 'project', 'fixVersions'];
function listed(answer) {
    if (!Array.isArray(answer))
        throw new _client_js__WEBPACK_IMPORTED_MODULE_1__/* .JiraError */ .Dd(_client_js__WEBPACK_IMPORTED_MODULE_1__/* .NOT_JIRA */ .VN, 200);
    return answer;
}
/** Jira gives the same empty answer for keys that do not exist and for an account that may not see them. */
const NONE_KNOWN = "Jira knows none of the release's keys. Check jira_api_token and its account's projects.";
/** A hundred to a request. A key that Jira does not know is left out, and an issue that moved has its new key. */
async function readIssues(jira, keys) {
    const issues = [];
    for (const some of (0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .chunks */ .VN)(keys, 100)) {
        const search = {
            jql: `key in (${some.map((key) => `"${key}"`).join(',')})`,
            validateQuery: false,
            maxResults: 100,
        };
        const found = await (jira.cloud
            ? jira.send('POST', 'issue/bulkfetch', { issueIdsOrKeys: some, fields })
            : jira.send('POST', 'search', { ...search, fields }));
        issues.push(...listed(found.issues));
    }
    return [...new Map(issues.map((issue) => [issue.key, issue])).values()];
}
/** Adds a Fix Version beside any others, and makes it where a project lacks it. Returns what Jira refused. */
async function addFixVersion(jira, keys, name) {
    const known = await readIssues(jira, keys);
    if (known.length === 0)
        return [NONE_KNOWN];
    const lacking = known.filter(({ fields }) => !fields.fixVersions?.some(isNamed(name)));
    const refusals = [];
    // One project or issue that refuses does not stop the rest. A Jira that is down does.
    const refused = (what) => (error) => {
        if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .JiraError */ .Dd) || ![400, 403, 404].includes(error.status))
            throw error;
        refusals.push(`${what}: ${error.message}`);
        return undefined;
    };
    for (const project of new Set(lacking.map(({ fields }) => fields.project.id))) {
        const issues = lacking.filter(({ fields }) => fields.project.id === project);
        const version = await ensureVersion(jira, project, name).catch(refused(issues[0]?.key.replace(/-\d+$/, '') ?? project));
        const update = { fixVersions: [{ add: { id: version?.id } }] };
        for (const { key } of version ? issues : [])
            await jira.send('PUT', `issue/${key}`, { update }).catch(refused(key));
    }
    return refusals;
}
const isNamed = (name) => (version) => version.name.toLowerCase() === name.toLowerCase();
async function ensureVersion(jira, project, name) {
    const find = async () => listed(await jira.send('GET', `project/${project}/versions`)).find(isNamed(name));
    const make = () => jira
        .send('POST', 'version', { name, projectId: Number(project) })
        .catch(async (error) => {
        const made = await find();
        if (!made)
            throw error;
        return made;
    });
    return (await find()) ?? make();
}


/***/ })

};
