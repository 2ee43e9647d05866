export const id = 361;
export const ids = [361];
export const modules = {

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

/***/ 1361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   report: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var _approval_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2641);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4246);
/* harmony import */ var _approval_text_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7143);
/* harmony import */ var _github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3215);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3116);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7466);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6982);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5999);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2128);
/* harmony import */ var _drive_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5799);
/* harmony import */ var _effects_deployment_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4523);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6788);
/* harmony import */ var _notify_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3599);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4373);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(295);
















const STATES = { success: 'success', failure: 'failure', cancelled: 'error' };
const report = async (step) => {
    const { inputs, run } = step;
    const outcome = inputs.choice('outcome', ['success', 'failure', 'cancelled']);
    if (!outcome)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('outcome', 'is missing. Give it ${{ job.status }}.');
    const number = inputs.integer('issue_number') ?? run.payload.issue?.number;
    if (number === undefined)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('issue_number', 'is missing. Add it under "with:".');
    const named = await (0,_caller_js__WEBPACK_IMPORTED_MODULE_9__/* .namedBy */ .T)(step);
    const found = await (0,_find_js__WEBPACK_IMPORTED_MODULE_12__/* .findRequest */ .Rh)(step, number);
    if (!found)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('not_a_request', `#${number} is not an approval request. Check the input "issue_number".`);
    const other = await (0,_caller_js__WEBPACK_IMPORTED_MODULE_9__/* .leftToAnother */ .Qb)(step, found.loaded, named);
    if (other) {
        step.log.warning(`${String(other.outputs?.message)} Nothing was recorded.`);
        return other;
    }
    const session = await _session_js__WEBPACK_IMPORTED_MODULE_15__/* .RequestSession */ .e.of(step, found.loaded, found.context);
    const { state } = session.request;
    const stage = (0,_caller_js__WEBPACK_IMPORTED_MODULE_9__/* .namedStage */ .eI)(step, state.terms) ??
        (state.terms.pipeline ? (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .stageFor */ .UF)(state.terms, named.environment ?? '') : 0);
    if (stage === -1)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .badInput */ .AN)('stage', 'is missing. A pipeline has a report for each stage.');
    if (!(0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .stagesNamed */ .zw)(state.terms, named).includes(stage)) {
        const why = `That stage of #${number} is not for the environment that this step names. Nothing was recorded.`;
        step.log.warning(why);
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .h)('request_mismatch', why, { issue_number: number });
    }
    const caller = (0,_caller_js__WEBPACK_IMPORTED_MODULE_9__/* .callerOf */ .$U)(session, 'reporter');
    const { status, about } = (0,_result_js__WEBPACK_IMPORTED_MODULE_14__/* .answerFor */ .u3)(session, { ...caller, stages: [stage] });
    if (status !== 'approved') {
        const what = state.terms.pipeline
            ? `The stage "${state.terms.stages[stage]?.name ?? ''}" of #${number}`
            : `#${number}`;
        const { verdict } = session.progress;
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('not_approved', verdict?.stage === stage && verdict.outcome === 'approved'
            ? `${what} has its votes, but no run has carried the approval out. Run process-comment or sweep, then this step again.`
            : `${what} is not approved, so no deploy of it can be reported. Run this step only after an approval.`);
    }
    if (step.dryRun)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_14__/* .dryRun */ .PA)(step, [`record the deploy's ${outcome}`]);
    // A re-run that says the same again adds nothing.
    const last = (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_1__/* .lastReport */ .PQ)(state, stage);
    const repeats = last?.outcome === outcome && last.key.replace(/\/\d+$/, '') === run.job;
    const order = (state.reports.at(-1)?.order ?? 0) + 1;
    const news = repeats
        ? last
        : { stage, outcome, key: `${run.job}/${run.attempt}`, at: (0,_text_time_js__WEBPACK_IMPORTED_MODULE_6__/* .isoTime */ .Ly)(step.clock.now()), order };
    if (!repeats)
        session.remember({ ...state, reports: [...state.reports, news] });
    await (0,_drive_js__WEBPACK_IMPORTED_MODULE_10__/* .drive */ .r)(session, caller);
    if (!repeats)
        await (0,_notify_js__WEBPACK_IMPORTED_MODULE_13__/* .notify */ .m)(step, session.request, news);
    const rollback = await tellDeployment(session, news).catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission' || state.terms.deployment.create)
            throw error;
        step.log.warning(error.message);
    });
    const reason = outcome === 'success' ? 'deploy_succeeded' : 'deploy_failed';
    const result = (0,_result_js__WEBPACK_IMPORTED_MODULE_14__/* .resultOf */ .Bg)(session, { status: 'reported', reason, about, decided: [] }, (0,_approval_text_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .reportText */ .UH)(state, news));
    return { ...result, outputs: { ...result.outputs, ...rollback } };
};
/** Returns what to roll back to, after a failure. */
async function tellDeployment({ step, request }, { stage, outcome }) {
    const { terms } = request.state;
    const deployments = (0,_effects_deployment_js__WEBPACK_IMPORTED_MODULE_11__/* .deploymentsOf */ .o)(step, terms, stage);
    const id = request.state.deployments[stage];
    const description = `The deploy of #${request.thread.number} ended in ${outcome}.`;
    const environmentUrl = (0,_effects_deployment_js__WEBPACK_IMPORTED_MODULE_11__/* .environmentUrlOf */ .k0)(step) ?? terms.deployment.url;
    if (id !== undefined)
        await deployments?.setStatus(id, { state: STATES[outcome], description, logUrl: step.run.url, environmentUrl }, true);
    const good = outcome === 'success' ? undefined : await deployments?.lastSuccess(id);
    return {
        rollback_sha: good?.sha,
        rollback_version: good && ((0,_github_approval_deployments_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .y)(good)?.version ?? (good.ref === good.sha ? '' : good.ref)),
    };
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


/***/ })

};
