export const id = 361;
export const ids = [361];
export const modules = {

/***/ 4835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X4: () => (/* binding */ deploymentChore),
/* harmony export */   k0: () => (/* binding */ environmentUrlOf),
/* harmony export */   o: () => (/* binding */ deploymentsOf),
/* harmony export */   y0: () => (/* binding */ ensureDeployment)
/* harmony export */ });
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _approval_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5582);
/* harmony import */ var _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3215);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3116);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6982);





/** `production` is assumed only for a deployment that was asked for outright. */
const targetOf = (terms, stage) => (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)(terms, stage) ?? (terms.deployment.create && stage === 0 ? 'production' : undefined);
/** GitHub takes no other kind, and would refuse it only once the request is approved. */
function environmentUrlOf({ inputs }) {
    const url = inputs.text('deployment_environment_url');
    if (url !== undefined && !/^https?:\/\/\S+$/i.test(url))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .badInput */ .AN)('deployment_environment_url', `must be an address such as https://example.com, not "${url}".`);
    return url;
}
function deploymentsOf({ github, run }, terms, stage) {
    const environment = targetOf(terms, stage);
    return environment === undefined ? undefined : new _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_1__/* .Deployments */ .D(github, run.repo, environment);
}
/** The id of a stage's deployment, which is made if there is none. `look` says that an earlier run may have made it. */
async function ensureDeployment(desk, stage, look, tag) {
    const { state, thread } = desk.request;
    const { terms } = state;
    const origin = { issue: thread.number, stage, version: (0,_approval_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .versionOf */ .E4)(terms, tag) };
    const id = state.deployments[stage] ??
        (await deploymentsOf(desk.step, terms, stage)?.ensure(terms.sha, origin, `Requested in #${thread.number}`, look));
    if (id !== undefined)
        desk.remember({ ...state, deployments: { ...state.deployments, [stage]: id } });
    return id;
}
function deploymentChore(errand) {
    const { step, terms, desk, stage } = errand;
    const { outcome } = errand.decision;
    const { create, url } = terms.deployment;
    const deployments = deploymentsOf(step, terms, stage);
    const exists = desk.request.state.deployments[stage] !== undefined;
    if (!deployments || create === false || (outcome !== 'approved' && !exists))
        return undefined;
    async function follow() {
        // It always looks first, since a rival may have taken over after this run's last read.
        const id = await ensureDeployment(desk, stage, true, errand.scene.tag);
        const state = outcome === 'approved' ? 'queued' : outcome === 'denied' ? 'failure' : 'inactive';
        const { number, url: logUrl } = desk.request.thread;
        const status = { state, description: `#${number} is ${outcome}.`, logUrl, environmentUrl: url };
        if (id !== undefined)
            await deployments?.setStatus(id, status, errand.resumed);
    }
    const lenient = (error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        step.log.warning(`${error.message} To make no deployments, set create_deployment to false.`);
    };
    return { run: () => (create && outcome === 'approved' ? follow() : follow().catch(lenient)) };
}


/***/ }),

/***/ 1361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   report: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var _approval_question_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3467);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4246);
/* harmony import */ var _approval_text_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7143);
/* harmony import */ var _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3215);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3116);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7466);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6982);
/* harmony import */ var _answer_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4413);
/* harmony import */ var _chores_deployment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4835);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7546);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(412);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4997);













const STATES = { success: 'success', failure: 'failure', cancelled: 'error' };
const report = async (step) => {
    const { inputs, run } = step;
    const outcome = inputs.choice('outcome', ['success', 'failure', 'cancelled']);
    if (!outcome)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('outcome', 'is missing. Give it ${{ job.status }}.');
    const number = inputs.integer('issue_number') ?? run.payload.issue?.number;
    if (number === undefined)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('issue_number', 'is missing. Add it under "with:".');
    const desk = await _desk_js__WEBPACK_IMPORTED_MODULE_10__/* .Desk */ .gB.open(step, number);
    if (!desk)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('not_a_request', `#${number} is not an approval request. Check the input "issue_number".`);
    const { state } = desk.request;
    const stage = (0,_stage_js__WEBPACK_IMPORTED_MODULE_12__/* .namedStage */ .e)(step, state.terms) ??
        (state.terms.pipeline ? (0,_approval_question_js__WEBPACK_IMPORTED_MODULE_0__/* .stageFor */ .UF)(state.terms, inputs.text('environment') ?? '') : 0);
    if (stage === -1)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('stage', 'is missing. A pipeline has a report for each stage.');
    const about = state.decisions[stage];
    if (about?.outcome !== 'approved' || !(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isDone */ .$L)(about)) {
        const what = state.terms.pipeline
            ? `The stage "${state.terms.stages[stage]?.name ?? ''}" of #${number}`
            : `#${number}`;
        const { verdict } = desk.standing;
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('not_approved', verdict?.stage === stage && verdict.outcome === 'approved'
            ? `${what} has its votes, but no run has carried the approval out. Run process-comment or sweep, then this step again.`
            : `${what} is not approved, so no deploy of it can be reported. Run this step only after an approval.`);
    }
    if (step.dryRun)
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_8__/* .dryRun */ .PA)(step, [`record the deploy's ${outcome}`]);
    // A re-run that says the same again adds nothing.
    const last = (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lastReport */ .PQ)(state, stage);
    const repeats = last?.outcome === outcome && last.key.replace(/\/\d+$/, '') === run.job;
    const order = (state.reports.at(-1)?.order ?? 0) + 1;
    const news = repeats
        ? last
        : { stage, outcome, key: `${run.job}/${run.attempt}`, at: (0,_text_time_js__WEBPACK_IMPORTED_MODULE_6__/* .isoTime */ .Ly)(step.clock.now()), order };
    if (!repeats)
        desk.remember({ ...state, reports: [...state.reports, news] });
    await (0,_settle_js__WEBPACK_IMPORTED_MODULE_11__/* .settle */ .G)(desk, { takes: () => false });
    const rollback = await tellDeployment(desk, news).catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission' || state.terms.deployment.create)
            throw error;
        step.log.warning(error.message);
    });
    const reason = outcome === 'success' ? 'deploy_succeeded' : 'deploy_failed';
    const result = (0,_answer_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(desk, { status: 'reported', reason, about, lead: (0,_approval_text_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .reportText */ .UH)(state, news) });
    return { ...result, outputs: { ...result.outputs, ...rollback } };
};
/** Returns what to roll back to, after a failure. */
async function tellDeployment({ step, request }, { stage, outcome }) {
    const { terms } = request.state;
    const deployments = (0,_chores_deployment_js__WEBPACK_IMPORTED_MODULE_9__/* .deploymentsOf */ .o)(step, terms, stage);
    const id = request.state.deployments[stage];
    const description = `The deploy of #${request.thread.number} ended in ${outcome}.`;
    const environmentUrl = (0,_chores_deployment_js__WEBPACK_IMPORTED_MODULE_9__/* .environmentUrlOf */ .k0)(step) ?? terms.deployment.url;
    if (id !== undefined)
        await deployments?.setStatus(id, { state: STATES[outcome], description, logUrl: step.run.url, environmentUrl }, true);
    const good = outcome === 'success' ? undefined : await deployments?.lastSuccess(id);
    return {
        rollback_sha: good?.sha,
        rollback_version: good && ((0,_github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .y)(good)?.version ?? (good.ref === good.sha ? '' : good.ref)),
    };
}


/***/ }),

/***/ 4997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ namedStage)
/* harmony export */ });
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6982);

/** The stage that the `stage` input names. */
function namedStage({ inputs }, terms) {
    if (!terms.pipeline && inputs.text('stage'))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .badInput */ .AN)('stage', 'is set, but this request has no stages. Remove it.');
    const names = terms.stages.map(({ name }) => name.toLowerCase());
    const name = inputs.choice('stage', names);
    return name === undefined ? undefined : names.indexOf(name);
}


/***/ }),

/***/ 3467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   S$: () => (/* binding */ deploysTo),
/* harmony export */   UF: () => (/* binding */ stageFor)
/* harmony export */ });
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);



const same = (a, b) => a?.toLowerCase() === b.toLowerCase();
const deploysTo = (terms, stage, environment) => same((0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage), environment) || (!terms.pipeline && same(terms.environment, environment));
/** The last stage that deploys to this environment, or -1. */
const stageFor = (terms, environment) => terms.stages.findLastIndex((_, stage) => deploysTo(terms, stage, environment));
/** Completes "The request …", if it is not the one asked about. `tag` is the one that it has been given. */
function mismatch(terms, { sha, workflow, environment, version }, tag) {
    if (sha !== undefined && !same(terms.sha, sha))
        return `is for the commit ${terms.sha.slice(0, 7)}`;
    if (workflow !== undefined && terms.workflow !== workflow)
        return `is for the workflow "${terms.workflow}"`;
    if (workflow !== undefined && terms.source !== 'default-branch' && terms.source !== 'config-repo')
        return `took its policy from its own ${terms.source}, which any branch can write`;
    if (environment !== undefined && stageFor(terms, environment) === -1)
        return `is not for "${environment}"`;
    if (version === undefined)
        return undefined;
    const own = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag);
    if (own === undefined)
        return 'has no version';
    return (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, version) === (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, own)
        ? undefined
        : `is for the version ${own}`;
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
    /** Newest first, as are the states. */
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


/***/ })

};
