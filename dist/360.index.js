export const id = 360;
export const ids = [360];
export const modules = {

/***/ 8360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  makeEffect: () => (/* binding */ makeEffect)
});

// EXTERNAL MODULE: ./src/actions/approval/effects/deployment.ts
var deployment = __webpack_require__(4523);
// EXTERNAL MODULE: ./src/approval/claims.ts
var claims = __webpack_require__(774);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/fields.ts
var fields = __webpack_require__(5582);
// EXTERNAL MODULE: ./src/approval/text/words.ts
var words = __webpack_require__(5358);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/approval/runs.ts


/** Starting workflow runs, and releasing those that wait on a native environment. */
const DISPATCH_ADVICE = 'On the default branch and at the ref, that file must run on "workflow_dispatch" and declare each input. A change to the policy file takes a new request.';
/** Takes rendered inputs. It cannot be sent twice safely, and nothing tells whether a lost one arrived. */
async function sendDispatch(github, repo, { workflow, event, ref, inputs }) {
    const to = `start ${workflow ?? event ?? ''} in ${(0,graphql/* fullName */.fq)(repo)}`;
    await (workflow === undefined
        ? github.rest('POST /repos/{owner}/{repo}/dispatches', { ...repo, event_type: event, client_payload: inputs }, { to, needs: 'contents: write' })
        : github
            .rest('POST /repos/{owner}/{repo}/actions/workflows/{workflow}/dispatches', { ...repo, workflow: workflow.replace(/^.*\//, ''), ref, inputs }, { to, needs: 'actions: write' })
            .catch((error) => {
            throw (0,errors/* hasStatus */.Ro)(error, 404, 422) ? (0,errors/* advised */.BZ)(error, DISPATCH_ADVICE) : error;
        }));
}
const PENDING = '/repos/{owner}/{repo}/actions/runs/{run}/pending_deployments';
async function awaitedEnvironments(github, repo, run) {
    const call = { to: `read what run ${run} waits on`, needs: 'actions: read' };
    const pending = await github.rest(`GET ${PENDING}`, { ...repo, run }, call);
    return pending.map(({ environment }) => environment);
}
async function reviewRun(github, repo, run, review) {
    const { environments, state, comment } = review;
    const ids = environments.map(({ id }) => id);
    const to = `review run ${run} (environment_approval_token must be the personal token of a required reviewer)`;
    await github.once(() => github.rest(`POST ${PENDING}`, { ...repo, run, environment_ids: ids, state, comment }, { to }), async () => (await awaitedEnvironments(github, repo, run)).every(({ id }) => !ids.includes(id)) || undefined);
}

// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
;// CONCATENATED MODULE: ./src/actions/approval/effects/dispatch.ts











/** At most once. The planner has stored a try, and only the process whose claim it names may send. */
async function dispatch(execution, index) {
    const { session, step, terms, stage, decision } = execution;
    const [wanted, tries = []] = [(0,approval_terms/* stageAt */.ek)(terms, stage).dispatches[index], decision.dispatches];
    if (!wanted)
        throw new RangeError(`Stage ${stage} has no dispatch ${index}.`);
    const what = (0,markdown/* code */.aY)(wanted.workflow ?? wanted.event ?? '');
    const started = `Started ${what}${wanted.repo ? ` in ${(0,markdown/* code */.aY)(wanted.repo)}` : ''}${index > 0 ? ' too' : ''}.`;
    if (decision.remarks?.includes(started))
        return;
    // A waiting step that an outage stopped after it stored its try has claimed again since, and knows what it has sent.
    const own = [decision, ...(0,claims/* postedClaims */.dv)(session.request, stage)].find(({ claim }) => claim.id === tries[index]?.claim && claim.job.process === step.run.process);
    const key = `${stage}:${index}`;
    if (!own || session.dispatched.has(key))
        return warnOfDoubt(execution, what, index);
    session.dispatched.add(key);
    const notSent = (error) => {
        session.dispatched.delete(key);
        execution.amend({ dispatches: tries.with(index, { claim: own.claim.id, refused: true }) });
        throw error;
    };
    const { github, repo } = (0,reach/* placeOf */.$)(step, wanted.repo);
    const filled = await filledIn(execution, wanted).catch(notSent);
    await sendDispatch(github, repo, filled).then(() => execution.remark(started), (error) => ((0,errors/* isUncertain */.cp)(error) ? warnOfDoubt(execution, what, index) : notSent(error)));
}
async function filledIn({ step, templateContext }, dispatch) {
    const { github, repo, own } = (0,reach/* placeOf */.$)(step, dispatch.repo);
    const given = dispatch.ref && (0,fields/* renderText */.S5)({ name: 'dispatch ref', text: dispatch.ref }, templateContext);
    const ref = dispatch.workflow &&
        (given ||
            (own && templateContext.tag) ||
            (await (0,lookup/* askFor */.dq)(github, (0,refs/* defaultBranchLookup */.WG)(repo), 'find the default branch')));
    return { ...dispatch, ref, inputs: (0,fields/* renderEach */.Gy)('dispatch inputs', dispatch.inputs, templateContext) };
}
function warnOfDoubt({ session, step, terms, stage }, what, index) {
    const text = `Docket cannot tell whether ${what} was started, and will not risk starting it twice. Look under Actions, and start it by hand if it is not there. If it is there and its check failed, re-run it.`;
    step.log.warning(text);
    return session.apply(({ trust, thread }) => (0,marks/* postOnce */.yn)(trust, thread, 'notice', `dispatch:${stage}:${index}`, () => `> [!WARNING]\n> ${(0,words/* mention */.lE)(terms.requester)}, ${text}`));
}

// EXTERNAL MODULE: ./src/approval/notices.ts
var notices = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/approval/state.ts
var state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
;// CONCATENATED MODULE: ./src/actions/approval/effects/execution.ts




/** The decision of one stage, while it is being carried out. */
class Execution {
    session;
    stage;
    step;
    terms;
    constructor(session, stage) {
        this.session = session;
        this.stage = stage;
        [this.step, this.terms] = [session.step, session.request.state.terms];
    }
    get decision() {
        const decision = this.session.request.state.decisions[this.stage];
        if (!decision)
            throw new RangeError(`Stage ${this.stage} has no decision.`);
        return decision;
    }
    /** Whether another run, or an earlier try, may have made some of its effects. */
    get resumed() {
        const { serial, claim, announced } = this.decision;
        return serial > 1 || announced?.id !== claim.id;
    }
    get templateContext() {
        return (0,notices/* templateContextOf */.Rv)(this.session.request, this.decision);
    }
    /** Notes what an effect did. The next write stores it. */
    amend(change) {
        this.session.remember((0,state/* withDecision */.pz)(this.session.request.state, { ...this.decision, ...change }));
    }
    /** Adds a line of Markdown to the decision's comment. */
    remark(text) {
        this.amend({ remarks: [...new Set([...(this.decision.remarks ?? []), text])] });
    }
    /** For work that must not hold up a decision: its failure is a warning, in the log and on the issue. */
    async attempt(work) {
        try {
            await work();
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.H))
                throw error;
            this.warn(error.message);
        }
    }
    warn(message) {
        this.step.log.warning(message);
        this.remark(`⚠️ ${(0,markdown/* plain */.pj)((0,markdown/* shorten */.ml)(message, 400))}`);
    }
}

// EXTERNAL MODULE: ./src/jira/client.ts
var client = __webpack_require__(6253);
// EXTERNAL MODULE: ./src/jira/issues.ts
var issues = __webpack_require__(5194);
// EXTERNAL MODULE: ./src/actions/approval/jira.ts
var approval_jira = __webpack_require__(3511);
;// CONCATENATED MODULE: ./src/actions/approval/effects/fix-version.ts





async function setFixVersion(execution) {
    const { step, terms, templateContext } = execution;
    const jira = step.inputs.flag('jira_update_fix_version') === false ? undefined : (0,approval_jira/* jiraOf */.ig)(step);
    const name = (0,approval_terms/* versionOf */.E4)(terms, templateContext.tag);
    if (!jira?.hasToken || name === undefined)
        return;
    const refusals = await (0,issues/* addFixVersion */.fv)(jira, terms.jiraKeys ?? [], name).catch((error) => {
        if (!(error instanceof client/* JiraError */.Dd))
            throw error;
        return [error.message];
    });
    if (refusals.length > 0)
        execution.warn(`The Fix Version ${name} is not set on every Jira issue. ${(0,markdown/* series */.Ul)(refusals, 3)}`);
    else
        execution.remark(`Its Jira issues have the Fix Version ${(0,markdown/* code */.aY)(name)}.`);
}

// EXTERNAL MODULE: ./src/approval/identity.ts
var identity = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/approval/job.ts
var job = __webpack_require__(4020);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
;// CONCATENATED MODULE: ./src/actions/approval/effects/held-run.ts







/** Passes the decision on to the run that made the request, where that waits on a native environment. */
async function reviewHeldRun(execution) {
    const { step, terms, stage, decision } = execution;
    const token = step.inputs.text('environment_approval_token');
    const wanted = step.inputs.flag('approve_environment_deployment') ?? token !== undefined;
    if (!wanted || decision.releasedRun)
        return;
    const runId = (0,job/* runIdOf */.SR)(terms.job);
    const github = token === undefined ? step.github : step.using(token);
    const approved = decision.outcome === 'approved';
    const named = (0,approval_terms/* environmentOf */.p7)(terms, stage);
    // Several stages may name one environment, and it waits for them all.
    if (approved && named !== undefined && (0,identity/* stageFor */.UF)(terms, named) > stage)
        return;
    async function review() {
        const waiting = await awaitedEnvironments(github, step.run.repo, runId);
        // An approval releases only the stage's own environment. A denial also rejects those of the later stages.
        const isOwn = (name) => named === undefined ? (0,state/* isFinal */.dR)(terms, decision) : (0,thread/* sameLogin */.Up)(name, named);
        const environments = waiting.filter(({ name }) => isOwn(name) || (!approved && (0,identity/* stageFor */.UF)(terms, name) > stage));
        if (environments.length === 0) {
            const others = waiting.length > 0 ? ` It waits on ${(0,markdown/* series */.Ul)(waiting.map(({ name }) => name))}.` : '';
            if (approved)
                step.log.warning(`Run ${runId} does not wait on ${named ?? 'an environment'} now, so it was not released.${others}`);
            return;
        }
        const comment = `${execution.session.request.thread.url} is ${decision.outcome}.`;
        await reviewRun(github, step.run.repo, runId, {
            environments,
            state: approved ? 'approved' : 'rejected',
            comment,
        });
        if (approved)
            execution.amend({ releasedRun: true });
    }
    await (approved ? review() : execution.attempt(review));
}

// EXTERNAL MODULE: ./src/approval/release/strategy.ts
var release_strategy = __webpack_require__(4616);
// EXTERNAL MODULE: ./src/github/approval/pulls.ts
var approval_pulls = __webpack_require__(7151);
// EXTERNAL MODULE: ./src/github/approval/release-groups.ts
var release_groups = __webpack_require__(4763);
// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
// EXTERNAL MODULE: ./src/actions/approval/request/placeholder.ts
var placeholder = __webpack_require__(7108);
;// CONCATENATED MODULE: ./src/actions/approval/effects/next-release.ts











/** Makes the next release's branch, label or milestone before it removes this one's, whose name shows whether to put a `v` before the version. */
function prepareNextRelease(execution) {
    const { terms, step, templateContext } = execution;
    const [strategy, version] = [terms.pipeline?.strategy, (0,approval_terms/* versionOf */.E4)(terms, templateContext.tag)];
    return execution.attempt(async () => {
        if (!strategy || version === undefined)
            return;
        const names = (0,release_strategy/* namesFor */.G)(terms, strategy, version);
        const releaseGroup = await (0,release_groups/* findReleaseGroup */.wy)(step.github, step.run.repo, strategy.type, names);
        const next = (0,release_strategy/* nextVersion */.y)(terms, strategy, version);
        if (next)
            await prepare(execution, strategy, next, Math.max(names.indexOf(releaseGroup?.name ?? ''), 0));
        if (releaseGroup && strategy.cleanUp)
            await tidy(execution, strategy, releaseGroup);
    });
}
async function prepare(execution, strategy, version, spelling) {
    const { github, run } = execution.step;
    const { type, baseBranch, next } = strategy;
    const names = (0,release_strategy/* namesFor */.G)(execution.terms, strategy, version);
    const existing = await (0,release_groups/* findReleaseGroup */.wy)(github, run.repo, type, names);
    const name = existing?.name ?? names[spelling] ?? '';
    if (type !== 'tag' && !existing) {
        const base = baseBranch ? `refs/heads/${baseBranch}` : 'HEAD';
        const [from = execution.terms.sha] = (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(run.repo, type === 'branch' ? [base] : []), 'read a branch')).values();
        await (0,release_groups/* createReleaseGroup */.Lb)(github, run.repo, type, name, from);
    }
    const issue = next?.issue ? ` Its issue is #${await (0,placeholder/* openPlaceholder */.i)(execution.session, version)}.` : '';
    const said = next?.comment &&
        (0,notices/* noticeText */.ut)('auto_create.comment', next.comment, { ...execution.templateContext, version }).trim();
    execution.remark(`${said || `The next release is ${(0,markdown/* code */.aY)(version)}${type === 'tag' ? '' : `, with the ${type} ${(0,markdown/* code */.aY)(name)}`}.`}${issue}`);
}
async function tidy(execution, { type, pendingLabel = '' }, releaseGroup) {
    const { github, run } = execution.step;
    if (releaseGroup.milestone !== undefined)
        return (0,release_groups/* closeMilestone */.V$)(github, run.repo, releaseGroup.milestone);
    if (type === 'branch') {
        if (releaseGroup.sha === execution.terms.sha)
            await (0,refs/* deleteRef */.jq)(github, run.repo, `heads/${releaseGroup.name}`);
        else
            execution.warn(`The branch ${releaseGroup.name} is kept, because its head is not the commit that was approved.`);
        return;
    }
    const pulls = await (0,approval_pulls/* mergedWithLabel */.JQ)(github, run.repo, releaseGroup.name);
    // The release's own label goes last, since it is how a later run finds the pull request.
    const effects = pulls.flatMap((issue) => [pendingLabel, releaseGroup.name].flatMap((name) => issue.labels
        .filter((label) => (0,thread/* sameLogin */.Up)(label.name, name))
        .map((label) => ({ kind: 'unlabel', issue: { ...issue, pull: true }, label }))));
    await new issue_writer/* IssueWriter */.Du(execution.step).write(effects);
}

// EXTERNAL MODULE: ./src/actions/approval/effects/promote.ts + 1 modules
var promote = __webpack_require__(6514);
// EXTERNAL MODULE: ./src/actions/approval/effects/tag.ts
var effects_tag = __webpack_require__(4038);
;// CONCATENATED MODULE: ./src/actions/approval/effects/index.ts








const EFFECTS = {
    deployment: deployment/* updateDeployment */.VJ,
    'fix-version': setFixVersion,
    promote: promote/* promoteAll */.Cf,
    'next-release': prepareNextRelease,
    'held-run': reviewHeldRun,
};
function makeEffect(session, stage, effect, tag) {
    const execution = new Execution(session, stage);
    if (effect.kind === 'tag')
        return (0,effects_tag/* makeTag */.BU)(execution, tag);
    return effect.kind === 'dispatch' ? dispatch(execution, effect.index) : EFFECTS[effect.kind](execution);
}


/***/ })

};
