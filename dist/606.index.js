export const id = 606;
export const ids = [606];
export const modules = {

/***/ 2338:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)

const inc = (version, release, options, identifier, identifierBase) => {
  if (typeof (options) === 'string') {
    identifierBase = identifier
    identifier = options
    options = undefined
  }

  try {
    return new SemVer(
      version instanceof SemVer ? version.version : version,
      options
    ).inc(release, identifier, identifierBase).version
  } catch (er) {
    return null
  }
}
module.exports = inc


/***/ }),

/***/ 4413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ notARequest),
/* harmony export */   Jb: () => (/* binding */ reportedBy),
/* harmony export */   Km: () => (/* binding */ rehearse),
/* harmony export */   Ou: () => (/* binding */ whyPending),
/* harmony export */   PA: () => (/* binding */ dryRun),
/* harmony export */   R6: () => (/* binding */ insist),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   iP: () => (/* binding */ announce)
/* harmony export */ });
/* harmony import */ var _approval_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7407);
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(774);
/* harmony import */ var _approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5705);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(912);
/* harmony import */ var _approval_text_replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7143);
/* harmony import */ var _approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4673);
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3255);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6590);
/* harmony import */ var _dry_run_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2298);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6569);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(412);












function say({ request, standing }, { status, reason, about, decided = [], lead }) {
    const { thread, state } = request;
    const verdict = about ?? standing.verdict;
    const how = verdict
        ? (0,_approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_5__/* .verdictText */ .nt)(state.terms, verdict)
        : (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .isPlaceholder */ .wK)(state.terms)
            ? 'It has no commit yet.'
            : (0,_approval_text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .statusText */ .qS)(standing);
    const text = [lead, how].filter(Boolean).join(' ');
    const message = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .unmarked */ .u7)(text.split('\n', 1).join(''));
    return {
        status,
        reason,
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)(text, `[#${thread.number}](${thread.url})`),
        outputs: { ...(0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsOf */ .Yz)(thread, standing, about, decided), message },
    };
}
/** The decisions that this job, and no other, may report. */
function reportedBy({ request, step }) {
    const { terms, decisions, closed } = request.state;
    if (closed?.deletedTag)
        return [];
    const { job } = step.run;
    return decisions.filter(({ stage, announced }) => terms.oneStep ? announced && terms.job === job : (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .reporterOf */ .hw)(request, stage) === job);
}
function whyPending({ standing: { holds, tally, state, verdict } }) {
    if ((0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .isPlaceholder */ .wK)(state.terms))
        return 'placeholder';
    if (verdict)
        return 'not_carried_out';
    return holds[0]?.reason ?? (tally?.doubted.length ? 'awaiting_revote' : 'awaiting_votes');
}
/** For a run that an event woke: a decision only if it is this run's. `pending` is the reason if there is none. */
function announce(desk, pending = whyPending(desk)) {
    const { state, outcome, verdict } = desk.standing;
    const decided = reportedBy(desk);
    const about = decided.at(-1);
    if (about && (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isFinal */ .dR)(state.terms, about))
        return say(desk, { status: about.outcome, reason: about.reason, about, decided });
    if (about)
        return say(desk, { status: 'pending', reason: 'stage_approved', about, decided });
    if (outcome === 'pending')
        return say(desk, { status: 'pending', reason: verdict ? 'reported_elsewhere' : pending });
    const earlier = (0,_approval_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isOver */ .PU)(state) && (desk.request.heard?.id ?? Infinity) > (state.decisions.at(-1)?.announced?.order ?? 0);
    return say(desk, {
        status: 'skipped',
        reason: earlier ? 'already_decided' : 'reported_elsewhere',
        lead: 'This run has nothing to report.',
    });
}
/** Prints the writes that a run would begin with. */
function rehearse(desk, part) {
    const move = (0,_settle_js__WEBPACK_IMPORTED_MODULE_8__/* .nextMove */ .l)(desk, part);
    const { verdict, state, stage } = desk.standing;
    const { tags, dispatches, promotions } = (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .stageAt */ .ek)(state.terms, stage);
    const outside = [
        ...(tags ? [`tag ${state.terms.sha.slice(0, 7)}`] : []),
        ...promotions.map(({ path }) => `promote in ${path}`),
        ...dispatches.map(({ workflow, event }) => `start ${workflow ?? event ?? ''}`),
    ];
    const lines = [
        ...(move && move.kind !== 'carry' ? move.effects.map(_state_effects_js__WEBPACK_IMPORTED_MODULE_10__/* .describeEffect */ .x) : []),
        ...(move && move.kind !== 'tidy'
            ? [...(verdict?.outcome === 'approved' ? outside : []), `record it as ${verdict?.outcome ?? ''}`]
            : []),
    ];
    return {
        ...dryRun(desk.step, lines),
        outputs: (0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsOf */ .Yz)(desk.request.thread, desk.standing, undefined, []),
    };
}
function dryRun(step, lines) {
    (0,_dry_run_js__WEBPACK_IMPORTED_MODULE_11__/* .rehearses */ .d)(step, lines);
    return (0,_step_js__WEBPACK_IMPORTED_MODULE_7__/* .skipped */ .h)('dry_run', (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)('Nothing was written.', lines.map((line) => `- Would ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(line)}`).join('\n')));
}
const notARequest = (number) => (0,_step_js__WEBPACK_IMPORTED_MODULE_7__/* .skipped */ .h)('not_a_request', `#${number} is not an approval request.`, {
    issue_number: number,
    decisions: '[]',
});
/** Applies `fail_unless_approved`. */
function insist(step, result, usually = false) {
    const { status, reason, outputs, summary } = result;
    const fails = (step.inputs.flag('fail_unless_approved') ?? usually) && status !== 'approved';
    const why = `${String(outputs?.message ?? summary)} ${String(outputs?.issue_url ?? '')}`.trim();
    return fails ? { failure: `Not approved: ${status} (${reason}). ${why}`, ...result } : result;
}


/***/ }),

/***/ 2718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ tagChore),
/* harmony export */   N: () => (/* binding */ tagsFor)
/* harmony export */ });
/* harmony import */ var _approval_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(912);
/* harmony import */ var _approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4673);
/* harmony import */ var _approval_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4351);
/* harmony import */ var _github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1425);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _github_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9320);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1697);








/** Each try is lost to another request that took the same version. */
const TRIES = 10;
const partFor = ({ github, run }, { tag, version }) => version === undefined ? (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesPart */ .VG)(github, run.repo, (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(tag)) : (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .tagPart */ .wg)((0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagFor */ .gY)(tag, version));
/** The tags to know before the standing verdict is carried out, if it makes one. */
function tagsFor({ step, standing: { state, stage, verdict } }) {
    return verdict?.outcome === 'approved' && (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .stageAt */ .ek)(state.terms, stage).tags
        ? partFor(step, state.terms)
        : undefined;
}
function tagChore(errand) {
    const { step, terms, desk, decision } = errand;
    const { github, run } = step;
    const issue = desk.request.thread;
    if (decision.outcome !== 'approved' || !(0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .stageAt */ .ek)(terms, errand.stage).tags)
        return undefined;
    async function prepare(known) {
        const tags = known ?? (await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, (0,_github_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .inRepo */ .u)(run.repo, partFor(step, terms)), 'read the tags'));
        const isOwn = (tag) => tag.sha === terms.sha && (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isMadeFor */ .pb)(tag, issue.number);
        const existing = terms.version === undefined ? tags.find(isOwn) : tags[0];
        if (existing && existing.sha !== terms.sha)
            throw (0,_approval_version_js__WEBPACK_IMPORTED_MODULE_2__/* .tagConflict */ .TD)(existing, terms.sha);
        if (existing)
            return { name: existing.name, made: isOwn(existing) };
        const name = terms.version === undefined ? (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .nextTag */ .Eh)(terms.tag, tags) : (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagFor */ .gY)(terms.tag, terms.version);
        const message = (0,_approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_1__/* .tagMessage */ .ib)(terms, decision, name, issue.url);
        return {
            name,
            made: true,
            annotation: await (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .createAnnotation */ .oJ)(github, run.repo, { name, sha: terms.sha, message }),
        };
    }
    let first;
    return {
        async prepare() {
            // Its failure comes again in `run`, by when the decision is recorded.
            first = await prepare(errand.tags).catch(() => undefined);
        },
        async run() {
            for (let attempt = 1; attempt <= TRIES; attempt++) {
                const { name, made, annotation } = (attempt === 1 ? first : undefined) ?? (await prepare());
                if (annotation && !(await (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .createRef */ ._3)(github, run.repo, `refs/tags/${name}`, annotation)))
                    continue;
                errand.amend({ tag: { name, made } });
                return;
            }
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .H('tag_conflict', `Other requests took each of the next ${TRIES} versions first.`);
        },
    };
}


/***/ }),

/***/ 7546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KC: () => (/* binding */ caseOf),
/* harmony export */   S8: () => (/* binding */ subIssuesOf),
/* harmony export */   gB: () => (/* binding */ Desk)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _approval_case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7407);
/* harmony import */ var _approval_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5824);
/* harmony import */ var _approval_standing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1541);
/* harmony import */ var _approval_sub_issue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6439);
/* harmony import */ var _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1023);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(703);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9025);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1697);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9868);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6788);
/* harmony import */ var _scribe_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4865);













const subIssuesOf = ({ state }) => Object.values(state.subIssues);
/** A request before anything outside its threads is known. `threads` holds its sub-issues, and perhaps others. */
const caseOf = (step, { thread, state }, setting, threads) => ({
    ...setting,
    thread,
    state,
    facts: _approval_case_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_FACTS */ .Kj,
    now: step.clock.now(),
    subThreads: new Map(Object.entries(state.subIssues).flatMap(([stage, number]) => threads.filter((each) => each.number === number).map((each) => [Number(stage), each]))),
});
/** Runs that each mend the fork of the other's write would chase each other. The edit history holds both sides. */
const MAX_REPAIRS = 3;
/** One request as this run last saw it. Each write brings the view up to date, and nothing once known is forgotten. */
class Desk {
    step;
    request;
    standing;
    /** Set if the issue only repeats that one. */
    twin;
    scribe;
    stored;
    finder;
    /** Writes of the body since it last held the whole state. */
    repairs = 0;
    constructor(step, filed, request) {
        this.step = step;
        [this.request, this.standing, this.twin] = [request, (0,_approval_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .standingOf */ .Y)(request), filed.twin];
        this.stored = filed.intact ? filed.state : undefined;
        this.finder = new _facts_js__WEBPACK_IMPORTED_MODULE_10__/* .FactFinder */ .V(step, request.trust);
        this.scribe = new _scribe_js__WEBPACK_IMPORTED_MODULE_12__/* .Scribe */ .p(step);
    }
    /** The request in an issue, or the one that a sub-issue belongs to. */
    static async open(step, number, heard) {
        const { github, run } = step;
        const lookups = {
            viewer: _github_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .viewer */ .lJ,
            thread: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .threadLookup */ .BF)(github, run.repo, number),
            labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .labelsLookup */ .w9)(run.repo, _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_LABELS */ .In),
        };
        const { thread, labels, ...found } = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .ask */ .kA)(github, lookups, { to: `read #${number}` });
        if (!thread)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .H('issue_not_found', `There is no issue #${number}. Check the input "issue_number".`);
        const trust = step.trust(found.viewer);
        const filed = await (0,_find_js__WEBPACK_IMPORTED_MODULE_11__/* .filedIn */ .Kz)(step, thread, trust);
        if (filed)
            return Desk.of(step, filed, { trust, labels, heard });
        const pointer = (await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .openState */ .Gf)(github, run.repo, thread, _approval_sub_issue_js__WEBPACK_IMPORTED_MODULE_4__/* .pointerFormat */ .ly, trust))?.state;
        const parent = pointer && pointer.parent < number ? await Desk.open(step, pointer.parent, heard) : undefined;
        return parent && subIssuesOf(parent.request).includes(number) ? parent : undefined;
    }
    static async of(step, filed, setting) {
        const finder = new _facts_js__WEBPACK_IMPORTED_MODULE_10__/* .FactFinder */ .V(step, setting.trust);
        return Object.assign(new Desk(step, filed, await complete(step, filed, setting, finder)), { finder });
    }
    /** `afresh` also asks again who is in a team, which after a long wait may have changed. */
    async reload(afresh = false) {
        const { github, run } = this.step;
        const { number } = this.request.thread;
        if (afresh)
            this.finder = new _facts_js__WEBPACK_IMPORTED_MODULE_10__/* .FactFinder */ .V(this.step, this.request.trust);
        const lookups = {
            thread: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .threadLookup */ .BF)(github, run.repo, number),
            labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .labelsLookup */ .w9)(run.repo, _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_LABELS */ .In),
        };
        const { thread, labels } = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .ask */ .kA)(github, lookups, { to: `read #${number}` });
        if (!thread)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .H('issue_not_found', `#${number} has been deleted or transferred. Make a new request.`);
        await this.see(thread, labels);
    }
    /** Changes the state in memory. The next checkpoint stores it. */
    remember(state) {
        this.standing = (0,_approval_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .standingOf */ .Y)({ ...this.request, state, now: this.step.clock.now() });
        this.request = { ...this.request, state: this.standing.state, now: this.step.clock.now() };
    }
    /** Whether the issue's block holds all that this run knows. */
    get saved() {
        const plain = (state) => JSON.parse(JSON.stringify(state ?? null));
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(plain(this.stored), plain(this.standing.state));
    }
    /** The write of the body, if it is out of date. */
    checkpoint() {
        return (0,_approval_upkeep_js__WEBPACK_IMPORTED_MODULE_5__/* .checkpoint */ .Fn)(this.request, this.standing, this.saved);
    }
    /** Stores the state before anything is built on it. */
    async save() {
        while (!this.saved)
            await this.write(this.checkpoint());
    }
    /**
     * Sends effects and reads the request back, in one request where it can. `rider` is asked along with it.
     * Some of the effects may not have happened, so plan again from what is there.
     */
    async write(effects, rider) {
        const { github, run } = this.step;
        const fields = `${(0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .threadFields */ .AT)()} repository { ${(0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .labelFields */ .Mj)(_approval_upkeep_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_LABELS */ .In)} ${rider?.fields ?? ''} }`;
        if (effects.some((effect) => effect.kind === 'edit' && effect.body !== undefined))
            this.repairs++;
        const node = await this.scribe.send(effects, fields);
        if (node?.number !== this.request.thread.number) {
            await this.reload();
            return undefined;
        }
        await this.see(await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .threadOf */ .uu)(github, run.repo, node), (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .labelsIn */ .xS)(node.repository));
        return rider?.read(node.repository);
    }
    async see(thread, labels) {
        const { trust, heard } = this.request;
        const filed = await (0,_find_js__WEBPACK_IMPORTED_MODULE_11__/* .filedIn */ .Kz)(this.step, thread, trust);
        if (!filed)
            throw (0,_state_history_js__WEBPACK_IMPORTED_MODULE_8__/* .unverified */ .Qs)(thread, 'it no longer holds a request.');
        const state = _approval_format_js__WEBPACK_IMPORTED_MODULE_2__/* .requestFormat */ .P.merge(filed.state, this.standing.state);
        this.request = await complete(this.step, { ...filed, state }, { trust, labels, heard }, this.finder);
        this.repairs = filed.intact ? 0 : this.repairs;
        this.stored = filed.intact || this.repairs >= MAX_REPAIRS ? filed.state : undefined;
        this.remember(state);
    }
}
async function complete(step, filed, setting, finder) {
    const request = caseOf(step, filed, setting, await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .readThreads */ ._f)(step.github, step.run.repo, subIssuesOf(filed)));
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_10__/* .withFacts */ .Q)(request, await finder.find([request]));
}


/***/ }),

/***/ 9868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ FactFinder),
  Q: () => (/* binding */ withFacts)
});

// EXTERNAL MODULE: ./src/approval/guards/exclusive.ts
var exclusive = __webpack_require__(1690);
// EXTERNAL MODULE: ./src/state/thread.ts
var state_thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/approval/case.ts
var approval_case = __webpack_require__(7407);
// EXTERNAL MODULE: ./src/approval/deeds.ts
var approval_deeds = __webpack_require__(2092);
// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/upkeep.ts
var upkeep = __webpack_require__(1023);
;// CONCATENATED MODULE: ./src/approval/needs.ts








function needsOf(request) {
    const { state, thread, heard } = request;
    const { terms } = state;
    const index = (0,approval_case/* currentStage */.aY)(state);
    const stage = (0,approval_terms/* stageAt */.ek)(terms, index);
    const decision = state.decisions[index];
    const open = !decision && !(0,approval_terms/* isPlaceholder */.wK)(terms);
    // The run that finishes a stage judges the next one's votes before it looks anything up again.
    const handingOver = decision && !(0,approval_state/* isFinal */.dR)(terms, decision);
    const deeds = open || handingOver ? (0,approval_deeds/* deedsOf */.j)(request, open ? index : index + 1) : [];
    // After the decision, only a close that may set off `on_closed` or an ending from before it asks who someone is.
    const [event] = decision && (0,approval_state/* isDone */.$L)(decision) && !state.closed ? (0,upkeep/* eventsAfter */.qV)(thread, decision) : [];
    const acts = terms.onClosed.deleteTag || terms.onClosed.comment !== undefined;
    const closer = acts && event?.kind === 'close' && event.actor && !(0,state_thread/* isBot */.w2)(event.actor) ? [event.actor] : [];
    const late = (heard ? state.decisions : []).flatMap((earlier) => (0,approval_deeds/* heardBefore */.m)(request, earlier));
    const doers = [...deeds, ...late].map(({ by }) => by).concat(closer);
    const cast = terms.stages.flatMap((each, at) => at === index || at === index + 1 ? (0,roster/* castOf */.d$)(each) : (0,roster/* approversOf */.U9)(each));
    const closers = deeds.filter((deed) => deed.kind === 'close' && deed.thread === thread).map(({ by }) => by);
    const mayClose = ({ id }) => id === terms.requester.id || terms.stages.flatMap(roster/* approversOf */.U9).some((name) => terms.ids[name] === id);
    const mayBeMet = open && (stage.groups.length === 0 || deeds.some(({ kind }) => kind === 'approve' || kind === 'close'));
    return {
        teams: doers.length > 0 ? (0,roster/* teamsIn */.ON)(cast) : [],
        people: cast.some(roster/* roleOf */.kp) ? doers : [...closers, ...closer].filter((person) => !mayClose(person)),
        freezeLabels: mayBeMet && stage.freezeLabel ? [stage.freezeLabel] : [],
        commits: mayBeMet && stage.requiredChecks ? [terms.sha] : [],
        targets: mayBeMet && stage.exclusive ? [(0,exclusive/* targetOf */.$)(terms, index)] : [],
    };
}

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/approval/checks.ts

const needs = 'checks: read" and "statuses: read';
const WORST_FIRST = ['red', 'running', 'green'];
const field = (repo, sha, cursor) => (0,graphql/* repository */.Jk)(repo, `object(expression: ${(0,graphql/* literal */.eu)(sha)}) { ... on Commit { statusCheckRollup { contexts(first: 100${(0,graphql/* after */.Pl)(cursor)}) {
      ${graphql/* PAGE_INFO */.nW} nodes { ... on CheckRun { name conclusion } ... on StatusContext { name: context state } }
    } } } }`);
/** A check that was skipped has not passed. */
function resultOf({ conclusion, state }) {
    const word = conclusion ?? state ?? 'PENDING';
    if (word === 'SUCCESS')
        return 'green';
    return word === 'PENDING' || word === 'EXPECTED' ? 'running' : 'red';
}
/** The checks and statuses of each commit, by name. Of several with one name, the worst counts. */
const checksLookup = (github, repo, commits) => ({
    fields: commits.map((sha) => field(repo, sha)),
    needs,
    async read(answers) {
        const checks = new Map();
        for (const [at, sha] of commits.entries()) {
            const first = answers[at].object?.statusCheckRollup?.contexts;
            const next = async (cursor) => {
                const call = { to: `read the checks of ${sha}`, needs };
                const { data } = await github.query(`query { ${field(repo, sha, cursor)} }`, {}, call);
                return data.repository.object?.statusCheckRollup?.contexts;
            };
            const results = (first ? await (0,graphql/* allNodes */.Bq)(first, next) : []).map((node) => [node.name, resultOf(node)]);
            checks.set(sha, new Map(results.sort(([, a], [, b]) => WORST_FIRST.indexOf(b) - WORST_FIRST.indexOf(a))));
        }
        return checks;
    },
});

// EXTERNAL MODULE: ./src/github/catalogue.ts
var github_catalogue = __webpack_require__(8738);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/github/teams.ts
var teams = __webpack_require__(4769);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
;// CONCATENATED MODULE: ./src/actions/approval/facts.ts













/** Of the approved requests to one environment, so many of those that changed last can hold a new one. */
const RECENT_DEPLOYS = 10;
/** Looks up what judging needs, for any number of requests at once. It asks about a team or a person only once. */
class FactFinder {
    step;
    trust;
    teams = new Map();
    roles = new Map();
    asked = new Set();
    constructor(step, trust) {
        this.step = step;
        this.trust = trust;
    }
    async find(requests) {
        const { step } = this;
        const { github, run } = step;
        const needs = requests.map(needsOf);
        const all = (key) => [
            ...new Set(needs.flatMap((each) => each[key])),
        ];
        const [labels, targets] = [all('freezeLabels'), all('targets')];
        const teams = all('teams').filter((team) => !this.asked.has(team));
        const people = all('people').filter(({ id }) => !this.asked.has(id));
        const listed = (label, size) => targets.length > 0 ? (0,issues/* filteredLookup */.Oq)(github, run.repo, { label }, size) : (0,lookup/* known */.eO)([]);
        const found = await (0,lookup/* ask */.kA)(github, {
            teams: (0,reach/* membersLookup */.Y)(step, teams),
            roles: (0,roles/* rolesLookup */.S)(github, run.repo, people),
            checks: checksLookup(github, run.repo, all('commits')),
            newest: labels.length + targets.length > 0 ? (0,issues/* listingLookup */.du)(run.repo, 30) : (0,lookup/* known */.eO)(undefined),
            pending: listed((0,upkeep/* labelFor */.gt)('pending')),
            approved: listed((0,upkeep/* labelFor */.gt)('approved'), 100),
            ...Object.fromEntries(labels.map((label, at) => [
                `freeze${at}`,
                (0,issues/* filteredLookup */.Oq)(github, run.repo, { label, openOnly: true }, 1),
            ])),
        }, { to: 'look up what the policy asks about' });
        for (const [team, members] of found.teams)
            this.teams.set(team, members);
        for (const [id, role] of found.roles)
            this.roles.set(id, role);
        for (const key of [...teams, ...people.map(({ id }) => id)])
            this.asked.add(key);
        const catalogue = found.newest && new github_catalogue/* Catalogue */.Q(step.github, step.run.repo, found.newest);
        await catalogue?.catchUp();
        const newest = catalogue?.glimpses ?? [];
        const freezes = labels.flatMap((label, at) => {
            const [issue] = [
                ...found[`freeze${at}`],
                ...newest.filter(({ open, labels }) => open && labels.some((name) => (0,state_thread/* sameLogin */.Up)(name, label))),
            ];
            return issue ? [[label, issue.number]] : [];
        });
        const rivals = targets.flatMap((target) => this.rivalsFor(target, [...newest, ...found.pending], found.approved));
        const unread = rivals.filter((number) => !requests.some(({ thread }) => thread.number === number));
        return {
            teams: this.teams,
            roles: this.roles,
            checks: found.checks,
            freezes: new Map(freezes),
            rivals: [...requests, ...(await (0,find/* readRequests */.h7)(step, unread, this.trust))],
        };
    }
    rivalsFor(target, live, approved) {
        const fits = (terms) => (0,approval_terms/* isPlaceholder */.wK)(terms) || terms.stages.some((_, stage) => (0,exclusive/* targetOf */.$)(terms, stage) === target);
        const deploys = approved.filter((glimpse) => (0,find/* hinted */.x_)([glimpse], this.trust, fits).length > 0);
        return (0,find/* hinted */.x_)([...live, ...deploys.slice(0, RECENT_DEPLOYS)], this.trust, fits);
    }
}
/** A request is never judged without a team that it needs. */
function withFacts(request, facts) {
    const hidden = needsOf(request).teams.find((team) => !facts.teams.has(team));
    if (hidden !== undefined)
        throw (0,teams/* unreadableTeam */.B)(hidden);
    return { ...request, facts };
}


/***/ }),

/***/ 6788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kz: () => (/* binding */ filedIn),
/* harmony export */   LW: () => (/* binding */ hintIn),
/* harmony export */   h7: () => (/* binding */ readRequests),
/* harmony export */   x_: () => (/* binding */ hinted)
/* harmony export */ });
/* harmony import */ var _approval_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5824);
/* harmony import */ var _github_catalogue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8738);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(703);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8848);
/* harmony import */ var _state_trust_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4715);





/** The state that Docket first wrote in an issue. It says where to look, and is never acted on. */
function hintIn(glimpse, format, trust) {
    const line = (0,_state_trust_js__WEBPACK_IMPORTED_MODULE_4__/* .trusts */ .i)(trust, glimpse.author) ? (0,_state_block_js__WEBPACK_IMPORTED_MODULE_3__/* .blockLine */ .yC)(glimpse.firstBody) : undefined;
    const block = line === undefined ? 'none' : (0,_state_block_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlock */ .Gr)(line, trust.keys);
    const fits = typeof block !== 'string' && block.kind === format.kind && block.v <= format.version;
    return fits ? format.open(block.data, block.v) : undefined;
}
/** Newest first. */
const hinted = (glimpses, trust, fits) => [
    ...new Set(glimpses.flatMap((glimpse) => {
        const terms = hintIn(glimpse, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust)?.terms;
        return terms && fits(terms, glimpse) ? glimpse.number : [];
    })),
].sort((a, b) => b - a);
/** The request in an issue, if it holds one. */
async function filedIn(step, issue, trust) {
    const opened = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .openState */ .Gf)(step.github, step.run.repo, issue, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust);
    if (!opened)
        return undefined;
    const { state, intact, uncheckedAfter = issue.number } = opened;
    const earlier = await (0,_github_catalogue_js__WEBPACK_IMPORTED_MODULE_1__/* .issuesBetween */ .$)(step.github, step.run.repo, uncheckedAfter, issue.number);
    const twin = hinted(earlier, trust, ({ fingerprint }) => fingerprint === state.terms.fingerprint).at(-1);
    return { thread: opened.issue, state, intact, twin };
}
/** The requests with these numbers, in that order. */
async function readRequests(step, numbers, trust) {
    const requests = [];
    for (const thread of await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .readThreads */ ._f)(step.github, step.run.repo, numbers)) {
        const filed = await filedIn(step, thread, trust);
        if (filed && filed.twin === undefined)
            requests.push(filed);
    }
    return requests;
}


/***/ }),

/***/ 6369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ notify)
});

// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(4942);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/words.ts
var words = __webpack_require__(5358);
;// CONCATENATED MODULE: ./src/approval/text/chat.ts



/** Slack's three escapes, and a break in whatever calls a channel or makes a link elsewhere. */
const inert = (text) => (0,markdown/* oneLine */.TN)(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@|\](?=\()/g, '$&\u200B');
function chatText(terms, issue, news) {
    const subject = [terms.workflow, terms.version, terms.environment && `to ${terms.environment}`]
        .filter(Boolean)
        .join(' ');
    return `${inert(headline(terms, subject, news))} ${issue.url}`;
}
function headline(terms, subject, news) {
    if (news === 'requested')
        return `${words/* ICONS */.Ze.pending} ${terms.requester.login} asks for approval of ${subject}.`;
    if (news === 'reminder')
        return `⏰ ${subject} is still waiting for approval.`;
    if (news === 'escalation')
        return `📣 ${subject} has waited too long, and more people may now approve it.`;
    const { outcome, stage, approvals, ending, cause } = news;
    const what = terms.pipeline ? `${subject}, stage ${(0,approval_terms/* stageAt */.ek)(terms, stage).name},` : subject;
    const votes = outcome === 'approved' ? approvals : ending && cause !== 'docket' ? [ending] : [];
    const by = votes.length > 0 ? ` by ${(0,markdown/* series */.Ul)(votes.map(({ by }) => by.login))}` : '';
    return `${words/* ICONS */.Ze[outcome]} ${what} is ${outcome}${by}${outcome === 'denied' && ending?.note ? `: ${ending.note}` : '.'}`;
}

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
;// CONCATENATED MODULE: ./src/actions/approval/notify.ts



/** Tells the chat webhook, if there is one. Its address is a secret, so no warning quotes an error about it. */
async function notify(step, { state, thread }, news) {
    const url = step.inputs.text('notify_url');
    if (url === undefined)
        return;
    const http = new lib/* HttpClient */.Qq('docket', [], { socketTimeout: 10 * time/* SECOND */.Z2, allowRedirects: false });
    try {
        const body = JSON.stringify({ text: chatText(state.terms, thread, news) });
        const reply = await http.post(url, body, { 'content-type': 'application/json' });
        reply.message.destroy();
        const status = reply.message.statusCode ?? 0;
        if (status >= 300)
            step.log.warning(`notify_url answered ${status}, so the chat was not told.`);
    }
    catch {
        step.log.warning('notify_url could not be reached, so the chat was not told. Check that it is a whole address.');
    }
}


/***/ }),

/***/ 4865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ Scribe)
/* harmony export */ });
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4094);
/* harmony import */ var _github_effects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(597);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3116);
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3255);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1697);





const MAX_UNCERTAIN = 5;
const MAX_REPEATS = 8;
/** How often GitHub may fail at an effect that can be done without. */
const MAX_STUMBLES = 3;
const keyOf = (effect) => (effect.kind === 'comment' ? effect.body : (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_4__/* .describeEffect */ .x)(effect));
/** No decision rests on these, so one that GitHub refuses is a warning. */
const isDispensable = (effect) => effect.kind === 'comment'
    ? /<!-- docket:(reply|warning|reminder|escalation|turn) \S+ -->$/.test(effect.body)
    : !['edit', 'close', 'reopen'].includes(effect.kind);
/** These cannot bring the issue back in their answer, so they go first. */
const isMute = ({ kind }) => kind === 'delete-comment' || kind === 'create-label';
/** Writes to one request's issues, and keeps track of what GitHub would not take. */
class Scribe {
    step;
    /** Set once it is plain that the token may not write to issues. */
    forbidden = false;
    refused = new Set();
    stumbles = new Map();
    uncertain = 0;
    last = { batch: '', times: 0 };
    constructor(step) {
        this.step = step;
    }
    /** Without those that have been refused. */
    worthTrying(effects) {
        return effects.filter((effect) => !this.refused.has(keyOf(effect)));
    }
    /** The last effect's issue, with these fields, if the answer has it. */
    async send(effects, fields) {
        const batch = effects.map(keyOf).join('\n');
        this.last = { batch, times: batch === this.last.batch ? this.last.times + 1 : 1 };
        if (this.last.times > MAX_REPEATS)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .H('github_unavailable', `Docket's writes to #${effects[0]?.issue.number ?? ''} do not stay. Re-run the job.`);
        try {
            const ordered = [...effects.filter(isMute), ...effects.filter((effect) => !isMute(effect))];
            const { failed, issue } = await (0,_github_effects_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEffects */ .F)(this.step.github, ordered, fields);
            for (const { effect, error } of failed)
                this.note(effect, error);
            this.uncertain = 0;
            if (failed.some(({ error }) => (0,_github_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isUncertain */ .cp)(error)))
                await this.step.clock.sleep((0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .backoff */ .J)(1));
            return issue;
        }
        catch (error) {
            if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isUncertain */ .cp)(error) || ++this.uncertain === MAX_UNCERTAIN)
                throw error;
            await this.step.clock.sleep((0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .backoff */ .J)(this.uncertain));
            return undefined;
        }
    }
    note(effect, error) {
        this.forbidden = error.reason === 'missing_permission';
        if (this.forbidden || !isDispensable(effect))
            throw error;
        const key = keyOf(effect);
        const times = (this.stumbles.get(key) ?? 0) + 1;
        this.stumbles.set(key, times);
        if ((0,_github_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isUncertain */ .cp)(error) && times < MAX_STUMBLES)
            return;
        this.refused.add(key);
        // Another run may have deleted the comment, or made the label, a moment before.
        if (error.status !== 404 && effect.kind !== 'create-label')
            this.step.log.warning(error.message);
    }
}


/***/ }),

/***/ 412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ settle),
/* harmony export */   l: () => (/* binding */ nextMove)
/* harmony export */ });
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8333);
/* harmony import */ var _approval_notices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8194);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1023);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7466);
/* harmony import */ var _chores_tag_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2718);
/* harmony import */ var _notify_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6369);








/** A claim older than this is renewed before more is done on it, so that it does not lapse half way. */
const RENEW_AFTER = 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_5__/* .MINUTE */ .pY;
const MAX_COURTESIES = 40;
/** What this run should do next. Nothing, once the request is as it should be or in another run's hands. */
function nextMove(desk, part) {
    const { request, standing, scribe, step } = desk;
    const { job } = step.run;
    const { verdict, stage } = standing;
    const late = scribe.worthTrying(withdrawals(desk));
    if (late.length > 0)
        return { kind: 'tidy', effects: late };
    const kindnesses = scribe.worthTrying((0,_approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__/* .courtesies */ .zk)(request, standing)).slice(0, MAX_COURTESIES);
    const chores = scribe.worthTrying([...(0,_approval_notices_js__WEBPACK_IMPORTED_MODULE_2__/* .notices */ .oE)(request, job), ...(0,_approval_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .upkeep */ .VM)(request, standing)]);
    if (verdict && !(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDone */ .$L)(standing.state.decisions[stage]) && mayTake(desk, part, verdict)) {
        const holder = (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, stage).at(-1);
        const mine = holder?.job === job;
        const fresh = holder && !(0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLapsed */ .WA)(holder, request.now) && request.now < Date.parse(holder.at) + RENEW_AFTER;
        if (mine && fresh)
            return { kind: 'carry', verdict, claim: holder };
        if (!holder || mine || (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLapsed */ .WA)(holder, request.now)) {
            const body = (0,_approval_notices_js__WEBPACK_IMPORTED_MODULE_2__/* .claimText */ .Q1)(standing.state, verdict, { job, quiet: part.quiet });
            const memory = desk.saved ? [] : desk.checkpoint();
            return {
                kind: 'claim',
                effects: [...kindnesses, ...chores, ...memory, { kind: 'comment', issue: request.thread, body }],
            };
        }
    }
    const due = part.nudges ? scribe.worthTrying((0,_approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__/* .nudges */ .XZ)(request, standing).map(({ effect }) => effect)) : [];
    // The text of a verdict that is being carried out is left to the run that holds it.
    const busy = verdict && !(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDone */ .$L)(standing.state.decisions[stage]) && desk.saved;
    const effects = [...kindnesses, ...due, ...chores, ...(busy ? [] : desk.checkpoint())];
    return effects.length > 0 ? { kind: 'tidy', effects } : undefined;
}
function mayTake({ request, step }, part, verdict) {
    const { terms } = request.state;
    if (terms.oneStep && terms.job !== step.run.job && verdict.outcome === 'approved')
        return false;
    const follows = verdict.reason === 'auto_approved' && (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .reporterOf */ .hw)(request, verdict.stage - 1) === step.run.job;
    return follows || part.takes(verdict);
}
/** Works through everything that is not yet handled. */
async function settle(desk, part) {
    let tags;
    for (let move = nextMove(desk, part); move; move = nextMove(desk, part)) {
        if (move.kind === 'carry') {
            const { carryOut } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(497), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 2521));
            await carryOut(desk, move.verdict, move.claim, tags);
            tags = undefined;
        }
        else if (move.kind === 'claim') {
            tags = await desk.write(move.effects, (0,_chores_tag_js__WEBPACK_IMPORTED_MODULE_6__/* .tagsFor */ .N)(desk));
        }
        else {
            const due = part.nudges ? (0,_approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__/* .nudges */ .XZ)(desk.request, desk.standing) : [];
            await desk.write(move.effects);
            const left = (0,_approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__/* .nudges */ .XZ)(desk.request, desk.standing);
            for (const { kind } of due.filter(({ kind }) => !left.some((nudge) => nudge.kind === kind)))
                await (0,_notify_js__WEBPACK_IMPORTED_MODULE_7__/* .notify */ .m)(desk.step, desk.request, kind);
        }
    }
}
/** A job that takes over just as the slow one finishes must give way, or neither could report. */
const withdrawals = ({ request, step }) => request.state.decisions.filter(_approval_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDone */ .$L).flatMap(({ stage, claims }) => (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .postedClaims */ .dv)(request, stage)
    .filter(({ job, order }) => job === step.run.job && !claims.some((claim) => claim.order === order))
    .map(({ comment }) => ({ kind: 'delete-comment', issue: request.thread, comment })));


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





/** What lies beyond the workflow's own token, and so takes the App's if one is given. */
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

/***/ 7407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ openingOf),
/* harmony export */   Kj: () => (/* binding */ NO_FACTS),
/* harmony export */   PU: () => (/* binding */ isOver),
/* harmony export */   aY: () => (/* binding */ currentStage)
/* harmony export */ });
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);

const NO_FACTS = {
    teams: new Map(),
    roles: new Map(),
    freezes: new Map(),
    checks: new Map(),
    rivals: [],
};
/** The stage that is open or being carried out. Once the request is over, the one that ended it. */
function currentStage({ terms, decisions }) {
    const unsettled = decisions.findIndex((decision) => !(0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isDone */ .$L)(decision) || (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(terms, decision));
    return unsettled === -1 ? decisions.length : unsettled;
}
const isOver = (state) => (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isDone */ .$L)(state.decisions[currentStage(state)]);
/** A stage opens when Docket announces it, and the first when the request is made. */
const openingOf = ({ state, thread }, stage) => state.decisions[stage - 1]?.announced ?? state.terms.opened ?? { at: thread.at, order: 0 };


/***/ }),

/***/ 774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ claimKey),
/* harmony export */   WA: () => (/* binding */ hasLapsed),
/* harmony export */   dv: () => (/* binding */ postedClaims),
/* harmony export */   hw: () => (/* binding */ reporterOf),
/* harmony export */   pW: () => (/* binding */ holdersOf)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);



/** A waiting `check` gets a short lease, because the run that is to report stands by until it is done. */
const leaseOf = ({ quiet }) => (quiet ? _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY : 15 * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY);
const claimKey = (stage, { job, quiet }) => `${stage}:${quiet ? 'quiet' : 'reports'}:${job}`;
/** The claims to a stage that stand in the thread. */
const postedClaims = ({ thread, trust }, stage) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(thread, 'decision', trust).flatMap(({ comment, key }) => {
    const [, index, role, job = ''] = /^(\d+):(\w+):(.*)$/.exec(key) ?? [];
    const claim = { job, at: comment.at, order: comment.id, comment };
    return Number(index) === stage ? { ...claim, ...(role === 'quiet' && { quiet: true }) } : [];
});
/** The claims that have held a stage, in turn. The last holds it now. */
function holdersOf(request, stage) {
    const posted = postedClaims(request, stage).map(({ job, at, order, quiet }) => ({ job, at, order, quiet }));
    return succession([...posted, ...(request.state.decisions[stage]?.claims ?? [])]);
}
/** Of two entries for one comment, the later in the list counts. */
function succession(claims) {
    const holders = [];
    const unique = new Map(claims.map((claim) => [claim.order, claim]));
    for (const claim of [...unique.values()].sort((a, b) => a.order - b.order)) {
        const holder = holders.at(-1);
        if (!holder || holder.job === claim.job || hasLapsed(holder, Date.parse(claim.at)))
            holders.push(claim);
    }
    return holders;
}
const hasLapsed = (claim, now) => now >= Date.parse(claim.at) + leaseOf(claim);
/** The one job that may report a decision. While another may be taking it over, or may have reported it, none. */
function reporterOf(request, stage) {
    const decision = request.state.decisions[stage];
    if (!decision || !(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decision))
        return undefined;
    const recorded = succession(decision.claims);
    const holder = recorded.at(-1);
    const contested = holdersOf(request, stage).at(-1)?.job !== holder?.job ||
        decision.claims.some((claim) => claim.finished && !recorded.includes(claim));
    if (!holder || contested)
        return undefined;
    if (!holder.quiet)
        return holder.job;
    return decision.reporters?.length === 1 ? decision.reporters[0] : undefined;
}


/***/ }),

/***/ 8333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XZ: () => (/* binding */ nudges),
/* harmony export */   yn: () => (/* binding */ postOnce),
/* harmony export */   zk: () => (/* binding */ courtesies)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4233);
/* harmony import */ var _case_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7407);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4033);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1541);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(912);
/* harmony import */ var _text_replies_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7143);








/** The reactions and replies that people are owed. No decision rests on any of them. */
/** All that people outside the policy can make Docket say in one request's threads. */
const MAX_REPLIES_TO_OUTSIDERS = 10;
function postOnce({ trust }, issue, kind, key, text) {
    const posted = (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(issue, kind, trust).some((mark) => mark.key === key);
    return posted ? [] : [{ kind: 'comment', issue, body: (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)(text(), kind, key) }];
}
function courtesies(request, standing) {
    const { state, tally } = standing;
    const effects = [];
    const said = (0,_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .answered */ .o)(request);
    let outsiders = [...said].filter((key) => key.startsWith('outsider-')).length;
    for (const judged of tally?.judged ?? []) {
        const { deed, ruling } = judged;
        const reply = replyTo(judged, standing);
        const insider = !!tally && (tally.judge.hasStake(deed.by) || tally.judge.standsIn(deed));
        const key = insider ? deed.key : `outsider-${deed.by.id}-${deed.kind}`;
        // A bot might answer back for ever.
        const owed = reply && !said.has(key) && (insider || (!(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .isBot */ .w2)(deed.by) && outsiders < MAX_REPLIES_TO_OUTSIDERS));
        if (owed) {
            said.add(key);
            if (!insider)
                outsiders++;
            effects.push({ kind: 'comment', issue: deed.thread, body: (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)(reply(), 'reply', key) });
        }
        const reaction = ruling.kind === 'refuse' ? owed && 'CONFUSED' : reactionTo(judged);
        if (state.terms.voting.react && reaction && deed.comment && !deed.comment.reacted.includes(reaction))
            effects.push({ kind: 'react', issue: deed.thread, comment: deed.comment, reaction });
    }
    const hidden = state.decisions.filter(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isDone */ .$L).flatMap((decision) => (0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .hiddenEnding */ .e)(state, decision) ?? []);
    for (const ending of new Set(hidden))
        effects.push(...postOnce(request, request.thread, 'warning', String(ending.order), () => _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .lateEndingText */ .tO(ending)));
    return effects;
}
function replyTo({ deed, ruling }, standing) {
    const { verdict, tally } = standing;
    // A close that stays closed needs no word about opening it again.
    const moot = deed.kind === 'close' && verdict !== undefined;
    if (ruling.kind === 'refuse' && !moot)
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .refusalText */ .Kw(standing, deed, ruling.reason);
    if (verdict)
        return undefined;
    if (ruling.kind === 'status')
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .statusText */ .qS(standing);
    if (ruling.kind === 'doubt' && tally?.doubted.some(({ id }) => id === deed.by.id))
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .doubtText */ .Qi(deed);
    return deed.kind === 'close' ? () => _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .oneVoteText */ .ye(deed) : undefined;
}
function reactionTo({ ruling }) {
    if (ruling.kind === 'approve')
        return 'THUMBS_UP';
    if (ruling.kind === 'end' && ruling.outcome === 'denied')
        return 'THUMBS_DOWN';
    return ['end', 'revoke', 'override'].includes(ruling.kind) ? 'EYES' : undefined;
}
/** The reminder and the escalation that are due, while votes are missing. */
function nudges(request, standing) {
    const { state, stage, tally, verdict } = standing;
    if (!tally || tally.met || verdict)
        return [];
    const { remindAfter, escalate } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .stageAt */ .ek)(state.terms, stage);
    const waited = request.now - Date.parse((0,_case_js__WEBPACK_IMPORTED_MODULE_1__/* .openingOf */ .E4)(request, stage).at);
    const periods = remindAfter ? Math.floor(waited / remindAfter) : 0;
    const due = (kind, key, text) => postOnce(request, request.thread, kind, key, () => text(standing)).map((effect) => ({
        kind,
        key,
        effect,
    }));
    return [
        ...(periods > 0 ? due('reminder', `${stage}:${periods}`, _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .reminderText */ .UF) : []),
        ...(escalate && waited >= escalate.after ? due('escalation', String(stage), _text_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .escalationText */ .$u) : []),
    ];
}


/***/ }),

/***/ 2092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ deedsOf),
/* harmony export */   m: () => (/* binding */ heardBefore)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4233);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _case_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7407);
/* harmony import */ var _guards_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(764);
/* harmony import */ var _speech_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5681);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4246);







const BLOCKING = new Set(['deny', 'revoke', 'cancel']);
/** "Close with comment" makes two entries this near each other, in either order. */
const ONE_STEP = 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2;
/** All that people have done since the previous stage was decided, in order. */
function deedsOf(request, stage) {
    const { state, thread, subThreads, trust } = request;
    const live = [...subThreads].filter(([index]) => index >= stage).map(([, where]) => where);
    const deeds = new Map([thread, ...live].flatMap((where) => deedsIn(request, where)).map((deed) => [deed.key, deed]));
    for (const block of state.blocks) {
        const key = String(block.order);
        deeds.set(key, { key, thread, ...deeds.get(key), ...block, remembered: true });
    }
    const opening = (0,_case_js__WEBPACK_IMPORTED_MODULE_2__/* .openingOf */ .E4)(request, stage);
    const own = subThreads.get(stage);
    const previous = state.decisions[stage - 1];
    const guarded = stage > 0 && (0,_guards_index_js__WEBPACK_IMPORTED_MODULE_3__/* .isGuarded */ .J)(request, stage - 1);
    // Events have no ids to compare across issues, so the call in the sub-issue orders those of the same second.
    const call = (own && (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(own, 'turn', trust)[0]?.comment.id) ?? Infinity;
    const outOfTurn = ({ kind, thread: where, order, at, close, next = Infinity }) => {
        if (where !== thread && where !== own)
            return true;
        // An event takes its order from the comment above it, and whoever deletes comments can delete that one too.
        // So one that blocks is in turn from the second of the announcement, unless a comment shows that it came first.
        if (kind === 'deleted' || close?.reason === 'not_planned')
            return at < opening.at || next <= opening.order;
        // A run that takes over counts the previous stage afresh, which can be long after its first announcement.
        if (previous && (close ? close.reason === 'completed' && at < previous.at : order <= previous.order))
            return true;
        const start = where === own && !Number.isInteger(order) ? call : opening.order;
        return opening.order > 0 && at <= opening.at && order < start;
    };
    return [...deeds.values()]
        .filter((deed) => deed.thread !== thread || !isSpent(deed, previous, guarded))
        .map((deed) => ({ ...deed, outOfTurn: outOfTurn(deed) }))
        .map((deed, _, all) => (deed.thread === own ? afterRivals(deed, all) : deed))
        .sort(_state_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrder */ .al);
}
/** The denial or cancellation that woke this run, if it came before this decision. Its comment may be gone. */
const heardBefore = (request, decision) => deedsOf(request, decision.stage).filter((deed) => (deed.kind === 'deny' || deed.kind === 'cancel') &&
    deed.order === request.heard?.id &&
    (0,_state_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrder */ .al)(deed, decision) < 0);
/** Nothing orders a sub-issue's close among what happens elsewhere in its second, so what blocks goes first. */
function afterRivals(deed, all) {
    if (deed.close?.reason !== 'completed')
        return deed;
    const blocks = ({ kind, by }) => kind === 'revoke' ? by.id !== deed.by.id : kind === 'close' || BLOCKING.has(kind);
    const rivals = all.filter((other) => other.thread !== deed.thread && other.at === deed.at && blocks(other));
    return { ...deed, order: Math.max(deed.order, ...rivals.map(({ order }) => order + 0.125)) };
}
/** Whether the previous stage has dealt with it. A close that came with that stage's last vote is part of it. */
function isSpent({ kind, at, order, withVote, remembered }, previous, guarded) {
    if (!previous || kind === 'supersede' || kind === 'time-out' || kind === 'abandon')
        return false;
    // A cancellation is of the whole request, so one that an earlier stage missed ends this one.
    if (kind === 'cancel' && remembered)
        return false;
    const last = Math.max(previous.order, ...previous.approvals.map((vote) => vote.order));
    // A guarded stage is decided some time after its thread was read, and anything may have come in between.
    // Nothing tells whether it saw an event, so that is judged again.
    if (guarded)
        return Number.isInteger(order) ? order <= last : !!withVote && order <= last + 0.5;
    const since = Date.parse(at) - Date.parse(previous.at);
    if (since < 0)
        return true;
    return kind !== 'deleted' && order <= last + 0.5 && (kind === 'close' ? !!withVote : since === 0);
}
function deedsIn({ state, trust, heard }, thread) {
    const { voting } = state.terms;
    const deeds = [];
    let order = 0;
    for (const entry of thread.log) {
        const event = () => {
            const next = (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .commentsOf */ .u3)(thread).find(({ id }) => id > order)?.id;
            return { key: String(entry.id), at: entry.at, order: order + 0.5, note: '', thread, next };
        };
        if (entry.kind === 'comment') {
            order = entry.id;
            const deed = (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .markOf */ .Fg)(entry, trust) ? undefined : spoken(entry, voting, thread);
            if (deed)
                deeds.push({ ...deed, comment: entry });
        }
        else if (entry.kind === 'close') {
            deeds.push({ ...event(), kind: 'close', by: entry.actor ?? GHOST, close: entry });
        }
        else if (entry.kind === 'deletion' && entry.author) {
            deeds.push({ ...event(), kind: 'deleted', by: entry.author });
        }
    }
    const lost = heard?.issue === thread.number && !thread.log.some(({ id }) => id === heard.id);
    const payload = lost && !(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .markOf */ .Fg)(heard, trust) ? spoken(heard, voting, thread) : undefined;
    if (payload && BLOCKING.has(payload.kind))
        deeds.push(payload);
    return deeds.map((deed, at) => deed.kind === 'close' ? withItsVote(deed, deeds[at - 1], deeds[at + 1]) : deed);
}
const GHOST = { login: 'ghost', id: -1 };
/** A close that came in one step with a vote is judged after it. */
function withItsVote(close, previous, next) {
    const isItsVote = ({ by, kind, at }) => by.id === close.by.id &&
        (kind === 'approve' || kind === 'deny') &&
        Math.abs(Date.parse(at) - Date.parse(close.at)) <= ONE_STEP;
    if (next && isItsVote(next))
        return { ...close, withVote: true, at: next.at, order: next.order + 0.5 };
    return previous && isItsVote(previous) ? { ...close, withVote: true } : close;
}
/** Any writer can edit any comment, so an edited one may block but never permit. */
function spoken({ id, author, at, body, edit }, voting, thread) {
    if (!author)
        return undefined;
    const base = { key: String(id), by: author, at, order: id, note: '', thread };
    const now = (0,_speech_js__WEBPACK_IMPORTED_MODULE_4__/* .speechOf */ .q)(body, voting);
    if (!edit)
        return now && { ...base, ...now };
    const first = edit.original === null ? undefined : (0,_speech_js__WEBPACK_IMPORTED_MODULE_4__/* .speechOf */ .q)(edit.original, voting);
    if (first && BLOCKING.has(first.kind))
        return { ...base, ...first };
    if (edit.original === null || (now && BLOCKING.has(now.kind)))
        return { ...base, kind: 'obscured', since: edit.at };
    const permits = [first, now].some((speech) => speech?.kind === 'approve' || speech?.kind === 'override');
    return permits ? { ...base, kind: 'edited' } : undefined;
}


/***/ }),

/***/ 5824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ requestFormat)
/* harmony export */ });
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);


/** How a request's state is stored, and how two runs' copies of it are made one. */
const requestFormat = {
    kind: 'request',
    version: 1,
    open: (data) => data,
    merge: (a, b) => ({
        terms: (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlaceholder */ .wK)(a.terms) === (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlaceholder */ .wK)(b.terms) ? either(a.terms, b.terms) : filled(a, b).terms,
        barred: union(a.barred, b.barred, ({ id }) => id).sort((x, y) => x.id - y.id),
        blocks: union(a.blocks, b.blocks, ({ kind, by, order }) => `${kind} ${by.id} ${order}`).sort(_state_js__WEBPACK_IMPORTED_MODULE_0__/* .inOrder */ .al),
        refused: combined(a.refused, b.refused, Math.max),
        fellShort: a.fellShort && b.fellShort ? furthest(a.fellShort, b.fellShort) : (a.fellShort ?? b.fellShort),
        decisions: zip(a.decisions, b.decisions, mergeDecisions),
        reports: union(a.reports, b.reports, _state_js__WEBPACK_IMPORTED_MODULE_0__/* .reportKey */ .y1).sort(_state_js__WEBPACK_IMPORTED_MODULE_0__/* .inOrder */ .al),
        subIssues: combined(a.subIssues, b.subIssues, Math.min),
        deployments: combined(a.deployments, b.deployments, Math.min),
        held: a.held && b.held ? union(a.held, b.held, (stage) => stage).sort((x, y) => x - y) : (a.held ?? b.held),
        closed: a.closed && b.closed ? either(a.closed, b.closed) : (a.closed ?? b.closed),
    }),
};
const filled = (a, b) => ((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlaceholder */ .wK)(a.terms) ? b : a);
/** The one that saw less of the parent has missed something, however late its last vote. */
const furthest = (a, b) => (a.parent - b.parent || (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .inOrder */ .al)(a, b)) < 0 ? b : a;
/** One that was carried out stands. Short of that, what blocks beats what permits. */
function mergeDecisions(a, b) {
    const rank = (decision) => ((0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isDone */ .$L)(decision) ? 2 : 0) + (decision.outcome === 'approved' ? 0 : 1);
    const detail = ({ tag, fault }) => (tag ? 2 : 0) + (fault ? 1 : 0);
    const lead = rank(a) - rank(b) || b.order - a.order || detail(a) - detail(b);
    const winner = lead === 0 ? either(a, b) : lead > 0 ? a : b;
    const dispatches = zip(a.dispatches ?? [], b.dispatches ?? [], Math.max);
    const reporters = union(a.reporters ?? [], b.reporters ?? [], (job) => job).sort();
    return {
        ...winner,
        claims: union(a.claims, b.claims, ({ order }) => order).sort((x, y) => x.order - y.order),
        ...(dispatches.length > 0 && { dispatches }),
        ...(reporters.length > 0 && { reporters }),
    };
}
/** The same choice whichever comes first: the one that says more. */
function either(a, b) {
    const [left, right] = [JSON.stringify(a), JSON.stringify(b)];
    return (left.length - right.length || (left < right ? 1 : -1)) > 0 ? a : b;
}
function union(a, b, keyOf) {
    const items = new Map();
    for (const item of [...a, ...b])
        items.set(keyOf(item), either(items.get(keyOf(item)) ?? item, item));
    return [...items.values()];
}
function zip(a, b, both) {
    const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
    return longer.map((item, at) => (shorter[at] === undefined ? item : both(item, shorter[at])));
}
const combined = (a, b, both) => Object.fromEntries(Object.entries({ ...a, ...b }).map(([key, value]) => [key, both(a[key] ?? value, value)]));


/***/ }),

/***/ 1690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ targetOf),
/* harmony export */   j: () => (/* binding */ exclusive)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(774);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4335);






/** What `exclusive` keeps to one deploy at a time: the environment, or failing that the workflow. */
const targetOf = (terms, stage) => ((0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)(terms, stage) ?? `${terms.workflow} ${(0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(terms, stage).name}`).trim().toLowerCase();
const exclusive = (request, stage) => {
    const { state, now } = request;
    const { cooldown } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(state.terms, stage).exclusive ?? {};
    if (cooldown === undefined)
        return undefined;
    const target = targetOf(state.terms, stage);
    const deploys = deploysTo(request, stage, target).sort(_state_js__WEBPACK_IMPORTED_MODULE_3__/* .inOrder */ .al);
    // One that never reported is over once a later one has, or an old request would hold every new one.
    const running = deploys.slice(deploys.findLastIndex(({ reportedAt }) => reportedAt) + 1)[0];
    if (running)
        return (0,_guard_js__WEBPACK_IMPORTED_MODULE_5__/* .hold */ ._)('deploy_in_progress', `#${running.issue} is approved for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(target)} and has no report yet`);
    const ends = deploys.map(({ reportedAt }) => (reportedAt ? Date.parse(reportedAt) + cooldown : 0));
    const until = Math.max(0, ...ends);
    const why = `${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(cooldown)} must pass after the last deploy to ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(target)}`;
    return cooldown > 0 && now < until ? (0,_guard_js__WEBPACK_IMPORTED_MODULE_5__/* .hold */ ._)('cooldown', why, until) : undefined;
};
/** A rival's claim counts before it is recorded. Of two requests decided at once, the earlier claim goes first. */
function deploysTo(request, stage, target) {
    const { facts, trust, thread } = request;
    const mine = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .holdersOf */ .pW)(request, stage)[0]?.order ?? Infinity;
    return facts.rivals
        .filter((rival) => rival.thread.number !== thread.number)
        .flatMap(({ thread, state }) => state.terms.stages.flatMap((_, index) => {
        if (targetOf(state.terms, index) !== target)
            return [];
        const decision = state.decisions[index];
        const [claim] = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .holdersOf */ .pW)({ thread, state, trust }, index);
        // A lapsed one too: its run may only be slow, and would record its decision without another look.
        const live = (claim?.order ?? Infinity) < mine;
        const counts = decision ? decision.outcome === 'approved' : live;
        const { at, order } = claim ?? decision ?? { at: '', order: 0 };
        return counts ? [{ issue: thread.number, at, order, reportedAt: (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lastReport */ .PQ)(state, index)?.at }] : [];
    }));
}


/***/ }),

/***/ 4335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ hold)
/* harmony export */ });
const hold = (reason, why, until) => ({
    kind: 'hold',
    reason,
    why,
    until,
});


/***/ }),

/***/ 764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ holdsOn),
  J: () => (/* binding */ isGuarded)
});

// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/guards/exclusive.ts
var exclusive = __webpack_require__(1690);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/guards/guard.ts
var guard = __webpack_require__(4335);
;// CONCATENATED MODULE: ./src/approval/guards/simple.ts





/** The guards that take one look. */
const failedStage = ({ state }, stage) => {
    const failed = state.terms.stages
        .slice(0, stage)
        .find((_, earlier) => ((0,approval_state/* lastReport */.PQ)(state, earlier)?.outcome ?? 'success') !== 'success');
    return failed && (0,guard/* hold */._)('stage_failed', `the deploy of ${(0,markdown/* code */.aY)(failed.name)} has not succeeded`);
};
const waitTimer = ({ state, now }, stage, met) => {
    const { waitTimer: span } = (0,approval_terms/* stageAt */.ek)(state.terms, stage);
    const until = Date.parse(met.at) + (span ?? 0);
    return span && now < until
        ? (0,guard/* hold */._)('wait_timer', `a wait of ${(0,time/* formatDuration */.a3)(span)} follows the last vote`, until)
        : undefined;
};
const freeze = ({ state, facts }, stage) => {
    const { freezeLabel: label = '' } = (0,approval_terms/* stageAt */.ek)(state.terms, stage);
    const issue = facts.freezes.get(label);
    return issue === undefined
        ? undefined
        : (0,guard/* hold */._)('frozen', `#${issue} is open and has the label ${(0,markdown/* code */.aY)(label)}`);
};
const NOT_GREEN = { running: 'is running', red: 'has failed', missing: 'has not reported' };
const requiredChecks = ({ state: { terms }, facts }, stage) => {
    const faults = ((0,approval_terms/* stageAt */.ek)(terms, stage).requiredChecks ?? []).flatMap((name) => {
        const result = facts.checks.get(terms.sha)?.get(name) ?? 'missing';
        return result === 'green' ? [] : `${(0,markdown/* code */.aY)(name)} ${NOT_GREEN[result]}`;
    });
    return faults.length > 0 ? (0,guard/* hold */._)('checks_not_green', `the check ${(0,markdown/* series */.Ul)(faults)}`) : undefined;
};

// EXTERNAL MODULE: ./src/text/zone.ts
var text_zone = __webpack_require__(3757);
;// CONCATENATED MODULE: ./src/approval/guards/windows.ts




const DAY_IN_MINUTES = 24 * 60;
const windows = ({ state, now }, stage) => {
    const opens = (0,approval_terms/* stageAt */.ek)(state.terms, stage).windows?.map((window) => nextOpen(window, now));
    const until = Math.min(...(opens ?? [now]));
    return until > now ? (0,guard/* hold */._)('outside_window', 'no deploy window is open', until) : undefined;
};
/** `now` if the window is open, else when it next opens. A window that passes midnight belongs to its first day. */
function nextOpen({ days, from, to, zone }, now) {
    const { year, month, day, weekday } = (0,text_zone/* localParts */.IY)(now, zone);
    const at = (offset, minute) => (0,text_zone/* instantOf */.B9)({ year, month, day: day + offset, minute }, zone);
    for (let offset = -1;; offset++) {
        if (!days.includes((weekday + offset + 7) % 7))
            continue;
        const [start, end] = [at(offset, from), at(offset, to > from ? to : to + DAY_IN_MINUTES)];
        // The hour that the clocks skip can swallow a whole window.
        if (now < end && end - start >= time/* MINUTE */.pY)
            return Math.max(start, now);
    }
}

;// CONCATENATED MODULE: ./src/approval/guards/index.ts




const GUARDS = [failedStage, waitTimer, windows, freeze, requiredChecks, exclusive/* exclusive */.j];
const holdsOn = (request, stage, met) => GUARDS.flatMap((guard) => guard(request, stage, met) ?? []);
/** Whether anything could hold this stage, or could have. Its last vote is then not the moment of decision. */
function isGuarded({ state }, index) {
    const stage = (0,approval_terms/* stageAt */.ek)(state.terms, index);
    const keys = [stage.waitTimer, stage.windows, stage.freezeLabel, stage.requiredChecks, stage.exclusive];
    return (keys.some(Boolean) || state.reports.some((report) => report.stage < index && report.outcome !== 'success'));
}


/***/ }),

/***/ 4033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ Judge),
  o: () => (/* binding */ answered)
});

// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/ballot.ts



/** What the words after `/approve` make of it: a refusal, or the note that remains. */
function readBallot(terms, open, words) {
    const { confirm } = (0,approval_terms/* stageAt */.ek)(terms, open);
    let note = words;
    if (terms.pipeline && !(confirm && confirms(note, confirm))) {
        const named = terms.stages
            .filter(({ name }) => startsWith(note.toLowerCase(), name.toLowerCase(), /^($|[\s,.:;!]+(\s|$)|\s)/))
            .sort((a, b) => b.name.length - a.name.length)[0];
        if (named && named !== (0,approval_terms/* stageAt */.ek)(terms, open))
            return { refusal: 'wrong_stage' };
        if (!named && nearlyNamesStage(terms, note))
            return { refusal: 'unclear_stage' };
        note = note.slice(named?.name.length).replace(/^[\s,.:;!]+/, '');
    }
    return confirm && !confirms(note, confirm) ? { refusal: 'unconfirmed' } : { note };
}
const startsWith = (text, start, boundary) => text.startsWith(start) && boundary.test(text.slice(start.length));
/** The phrase opens a line of the note, and nothing runs on from it. */
const confirms = (note, phrase) => note
    .split('\n')
    .some((line) => startsWith((0,markdown/* oneLine */.TN)(line).replace(/^["'`“]/, ''), phrase, /^["'`”]?($|[,.:;!](\s|$))/));
/** A slip, a short form, or a stage's environment in place of its name. */
function nearlyNamesStage({ stages }, note) {
    const words = (0,markdown/* oneLine */.TN)(note.toLowerCase().replace(/["'`*,:;!]/g, ''))
        .split(' ')
        .map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, '') || word);
    return stages
        .flatMap(({ name, environment }) => [name, environment ?? name])
        .map((name) => name.toLowerCase())
        .some((name) => {
        const typed = words.slice(0, name.split(' ').length).join(' ');
        const [shorter = '', longer = ''] = [typed, name].sort((a, b) => a.length - b.length);
        return ((shorter.length >= 3 && longer.startsWith(shorter)) ||
            (typed.length >= 2 && (0,nearest/* nearest */.p)(typed, [name], name.length < 6 ? 1 : 2) !== undefined) ||
            (name.length > 1 && typed.split('').sort().join('') === name.split('').sort().join('')));
    });
}

// EXTERNAL MODULE: ./src/approval/case.ts
var approval_case = __webpack_require__(7407);
// EXTERNAL MODULE: ./src/approval/policy.ts + 1 modules
var policy = __webpack_require__(827);
// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
;// CONCATENATED MODULE: ./src/approval/judge.ts







const refuse = (reason) => ({ kind: 'refuse', reason });
/** For who the doer is, which can change later. */
const turnAway = (reason) => ({ kind: 'refuse', reason, outsider: true });
const cancel = (reason) => ({ kind: 'end', outcome: 'cancelled', reason });
const DENY = { kind: 'end', outcome: 'denied', reason: 'denied_by_approver' };
const NOTHING = { kind: 'nothing' };
class Judge {
    request;
    stage;
    policy;
    escalatesAt;
    undone;
    constructor(request, stage) {
        this.request = request;
        this.stage = stage;
        const { state, facts } = request;
        this.policy = new policy/* Policy */.P(state.terms, (0,approval_terms/* stageAt */.ek)(state.terms, stage), facts, state.barred);
        const { escalate } = this.policy.stage;
        this.escalatesAt = escalate && (0,time/* isoTime */.Ly)(Date.parse((0,approval_case/* openingOf */.E4)(request, stage).at) + escalate.after);
        this.undone = answered(request);
    }
    /** `approved` says whether the doer's approval stands at that moment. */
    rule(deed, approved) {
        const eligible = deed.remembered ?? this.isEligible(deed);
        switch (deed.kind) {
            case 'time-out':
                return cancel('timed_out');
            case 'abandon':
                return cancel('job_cancelled');
            case 'supersede':
                return { kind: 'end', outcome: 'superseded', reason: 'superseded_by_request' };
            case 'status':
                return { kind: 'status' };
            case 'cancel':
                return eligible || (this.hasStake(deed.by) && !this.wasRefused(deed))
                    ? cancel('cancelled_by_comment')
                    : turnAway('cannot_cancel');
            case 'close':
                return deed.thread === this.request.thread
                    ? this.ruleClose(deed, approved)
                    : this.ruleSubClose(deed, approved);
            case 'override':
                return this.ruleOverride(deed);
            case 'deleted':
            case 'obscured':
                return this.hasVoice(deed) && !deed.outOfTurn ? { kind: 'doubt' } : NOTHING;
            case 'unclear':
                return eligible ? refuse('unclear_vote') : NOTHING;
            case 'edited':
                return eligible ? refuse('edited_comment') : NOTHING;
            case 'approve':
            case 'deny':
            case 'revoke':
                if (deed.outOfTurn)
                    return eligible || this.hasStake(deed.by) ? refuse('out_of_turn') : NOTHING;
                if (deed.kind === 'revoke' && this.mayOverride(deed))
                    return { kind: 'revoke' };
                if (!eligible)
                    return turnAway('not_eligible');
                if (deed.kind === 'approve')
                    return this.ruleApproval(deed);
                return deed.kind === 'deny' ? DENY : { kind: 'revoke' };
        }
    }
    /** Whether escalation had added this person by then. */
    standsIn({ by, at }) {
        const { roster, stage } = this.policy;
        return (this.escalatesAt !== undefined &&
            at >= this.escalatesAt &&
            roster.includes(stage.escalate?.to ?? [], by));
    }
    /** The requester, or an approver of any stage. */
    hasStake(person) {
        const { requester, stages } = this.request.state.terms;
        return person.id === requester.id || this.policy.roster.includes(stages.flatMap(roster/* approversOf */.U9), person);
    }
    mayClose(person) {
        return this.hasStake(person) || this.request.facts.roles.get(person.id) === 'admin';
    }
    hasVoice(deed) {
        return this.policy.names(deed.by) || this.standsIn(deed);
    }
    /** What was refused stays so, whatever team or role its doer has gained since. */
    wasRefused({ by, order }) {
        return order <= (this.request.state.refused[by.id] ?? 0);
    }
    isEligible(deed) {
        return this.hasVoice(deed) && !this.wasRefused(deed);
    }
    mayOverride(deed) {
        const { roster, stage } = this.policy;
        return roster.includes(stage.override ?? [], deed.by) && !this.wasRefused(deed);
    }
    ruleApproval({ by, note }) {
        const bar = this.policy.bar(by);
        if (bar)
            return refuse(bar);
        const ballot = readBallot(this.request.state.terms, this.stage, note);
        return 'refusal' in ballot ? refuse(ballot.refusal) : { kind: 'approve', note: ballot.note };
    }
    ruleOverride(deed) {
        const { note, outOfTurn } = deed;
        if (!this.mayOverride(deed))
            return turnAway('cannot_override');
        if (outOfTurn)
            return refuse('out_of_turn');
        return note === '' ? refuse('override_needs_reason') : { kind: 'override', note };
    }
    ruleClose(deed, approved) {
        // Whoever approves with "Close with comment" does not mean to cancel.
        if (deed.withVote && approved)
            return NOTHING;
        const { pipeline } = this.request.state.terms;
        const kept = this.undone.has(deed.key) || deed.close?.indirect || pipeline?.subIssues.keepParentOpen;
        if (!(this.mayClose(deed.by) || this.standsIn(deed)))
            return turnAway('close_undone');
        return kept || this.wasRefused(deed) ? refuse('close_undone') : cancel('cancelled_by_close');
    }
    ruleSubClose(deed, approved) {
        const { close, outOfTurn } = deed;
        if (close?.indirect || close?.reason === 'duplicate')
            return refuse('close_undone');
        if (outOfTurn)
            return refuse('out_of_turn');
        if (!this.isEligible(deed))
            return turnAway('not_eligible');
        if (close?.reason === 'not_planned')
            return DENY;
        if (approved)
            return NOTHING;
        const needsComment = this.request.state.terms.pipeline?.subIssues.needComment;
        return needsComment ? refuse('comment_required') : this.ruleApproval(deed);
    }
}
/** The keys of the deeds that Docket has replied to. */
const answered = ({ thread, subThreads, trust }) => new Set([thread, ...subThreads.values()].flatMap((where) => (0,marks/* marked */.xI)(where, 'reply', trust).map(({ key }) => key)));


/***/ }),

/***/ 8194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q1: () => (/* binding */ claimText),
/* harmony export */   cO: () => (/* binding */ sceneOf),
/* harmony export */   oE: () => (/* binding */ notices),
/* harmony export */   ut: () => (/* binding */ noticeText)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(774);
/* harmony import */ var _courtesies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8333);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5705);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5582);
/* harmony import */ var _text_verdicts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4673);










/** The comments that go with a decision. Only the job that holds it writes them. */
const claimText = (state, verdict, claim) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)((0,_text_verdicts_js__WEBPACK_IMPORTED_MODULE_8__/* .announcement */ .uF)(state, verdict, claim.job), 'decision', (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .claimKey */ .Eo)(verdict.stage, claim));
const sceneOf = ({ state, thread }, decision) => ({
    terms: state.terms,
    stage: decision.stage,
    issue: thread,
    decision,
    tag: decision.tag?.name ?? (0,_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .tagOf */ .cO)(state, decision.stage),
});
/** A comment from the policy file. A fault in its template must not stand between a decision and its report. */
function noticeText(name, text, scene) {
    try {
        return (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .renderMarkdown */ .Gc)({ name, text }, scene);
    }
    catch (error) {
        if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H))
            throw error;
        return `⚠️ This comment's template has a fault. ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(error.message)}`;
    }
}
function notices(request, job) {
    const { state, thread: issue } = request;
    return state.decisions.flatMap((decision) => {
        const { stage, outcome } = decision;
        const holder = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .holdersOf */ .pW)(request, stage).at(-1);
        if (holder?.job !== job)
            return [];
        const comment = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .postedClaims */ .dv)(request, stage).find(({ order }) => order === holder.order)?.comment;
        const body = claimText(state, decision, holder);
        const templates = {
            approved: (0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .stageAt */ .ek)(state.terms, stage).comments,
            denied: [state.terms.onDenied.comment],
        }[outcome];
        const texts = ((0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isDone */ .$L)(decision) ? (templates ?? []) : []).map((text) => text && noticeText(`on_${outcome}.comment`, text, sceneOf(request, decision)));
        return [
            ...(comment && comment.body !== body ? [{ kind: 'edit-comment', issue, comment, body }] : []),
            ...texts.flatMap((text, at) => text?.trim() ? (0,_courtesies_js__WEBPACK_IMPORTED_MODULE_4__/* .postOnce */ .yn)(request, issue, 'notice', `${stage}:${at}`, () => text) : []),
        ];
    });
}


/***/ }),

/***/ 5705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   cO: () => (/* binding */ tagOf)
/* harmony export */ });
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);



/** The request's tag as of a stage, once it is made and until it is deleted. */
const tagOf = ({ decisions, closed }, stage = Infinity) => closed?.deletedTag
    ? undefined
    : decisions.findLast((each) => each.stage <= stage && each.tag && (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isDone */ .$L)(each))?.tag?.name;
/** `about` is the verdict that the run speaks of, if any, and `decided` are those that it reports. */
function outputsOf(issue, standing, about, decided) {
    const { state, outcome, tally } = standing;
    const { terms } = state;
    const stage = about?.stage ?? standing.stage;
    const tag = tagOf(state, stage);
    const next = about?.outcome === 'approved' ? terms.stages[stage + 1] : undefined;
    return {
        issue_number: issue.number,
        issue_url: issue.url,
        state: outcome,
        tag,
        approvers: (about ?? tally)?.approvals.map(({ by }) => by.login).join(','),
        denier: about?.outcome === 'denied' ? about.ending?.by.login : undefined,
        satisfied_group: about?.outcome === 'approved' ? about.group : undefined,
        workflow: terms.workflow,
        version: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag),
        // In a pipeline these name an approved stage, since workflows deploy to them.
        environment: !terms.pipeline || about?.outcome === 'approved' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage) : undefined,
        stage_name: about?.outcome === 'approved' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .stageAt */ .ek)(terms, stage).name : undefined,
        next_stage: next?.name,
        pipeline_complete: terms.pipeline && about?.outcome === 'approved' && (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(terms, about),
        sha: terms.sha,
        requester: terms.requester.login,
        vars: JSON.stringify(terms.vars),
        deployment_id: state.deployments[stage],
        deployment_url: state.deployments[stage] &&
            `${terms.repoUrl}/deployments/${encodeURIComponent((0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage) ?? 'production')}`,
        pending_run_id: terms.holdsRun && terms.runId,
        environment_deployment_approved: terms.holdsRun && decided.some(({ releasedRun }) => releasedRun),
        decisions: JSON.stringify(decided.map((decision) => entryOf(issue, state, decision))),
    };
}
const voteOf = ({ by, at, note }) => ({ login: by.login, id: by.id, at, note });
/** One item of `decisions`. Every key is always there, so that a matrix over them needs no guards. */
function entryOf(issue, state, decision) {
    const { terms } = state;
    const { stage, outcome, reason, at, ending, override } = decision;
    const tag = tagOf(state, stage);
    const byPerson = decision.cause !== 'docket' && ending ? voteOf(ending) : null;
    return {
        issue_number: issue.number,
        issue_url: issue.url,
        workflow: terms.workflow,
        status: outcome,
        reason,
        at,
        stage: (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .stageAt */ .ek)(terms, stage).name,
        final: (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(terms, decision),
        environment: (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage) ?? '',
        version: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag) ?? '',
        sha: terms.sha,
        tag: tag ?? '',
        requester: terms.requester.login,
        satisfied_group: decision.group ?? '',
        approvers: decision.approvals.map(voteOf),
        denier: outcome === 'denied' ? byPerson : null,
        canceller: outcome === 'cancelled' ? byPerson : null,
        override: override ? voteOf(override) : null,
        deployment_id: state.deployments[stage] ?? null,
    };
}


/***/ }),

/***/ 827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ Policy),
  M: () => (/* binding */ canBeMet)
});

;// CONCATENATED MODULE: ./src/approval/quorum.ts
/** The arithmetic of a policy, apart from who the voters are. */
/** How many approvals are missing before all these seats are filled. With `distinct`, a voter takes one seat. */
function shortfall(path, voters, distinct) {
    // An empty group never approves.
    if (path.length === 0 || path.some(({ need }) => need < 1))
        return Infinity;
    if (distinct)
        return distinctShortfall(path, voters);
    return sum(path, (seats) => {
        const seated = voters.filter((voter) => seats.admits(voter));
        const undone = seats.duties?.some((duty) => !seated.some(duty)) ?? false;
        return Math.max(seats.need - seated.length, undone ? 1 : 0);
    });
}
/** Tries each voter who could do the first open duty. Once no duty is open, the rest is a matching. */
function distinctShortfall(path, voters) {
    const seats = path.find(({ duties }) => duties?.length);
    const [duty] = seats?.duties ?? [];
    if (!seats || !duty)
        return sum(path, ({ need }) => need) - seated(path, voters);
    const after = (duties) => path.map((other) => (other === seats ? { ...seats, need: Math.max(seats.need - 1, 0), duties } : other));
    let least = 1 + distinctShortfall(after([]), voters);
    for (const voter of voters.filter((voter) => seats.admits(voter) && duty(voter))) {
        if (least === 0)
            break;
        const others = voters.filter((other) => other !== voter);
        least = Math.min(least, distinctShortfall(after(seats.duties?.filter((open) => !open(voter))), others));
    }
    return least;
}
/** The most voters who can be seated at once, by augmenting paths: a newcomer may ask someone seated to move. */
function seated(path, voters) {
    const rows = path.map((seats) => ({ seats, taken: [] }));
    const seat = (voter, tried) => rows.some((row) => {
        if (tried.has(row) || !row.seats.admits(voter))
            return false;
        tried.add(row);
        const free = row.taken.length < row.seats.need;
        const place = free ? row.taken.length : row.taken.findIndex((other) => seat(other, tried));
        if (place !== -1)
            row.taken[place] = voter;
        return place !== -1;
    });
    return voters.filter((voter) => seat(voter, new Set())).length;
}
const sum = (items, amount) => items.reduce((total, item) => total + amount(item), 0);

// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
;// CONCATENATED MODULE: ./src/approval/policy.ts


/** One stage's policies, applied to actual people. */
class Policy {
    terms;
    stage;
    barred;
    roster;
    paths;
    /** `barred` are those who re-ran the request. */
    constructor(terms, stage, directory, barred) {
        this.terms = terms;
        this.stage = stage;
        this.barred = barred;
        this.roster = new roster/* Roster */.wG(terms.ids, directory);
        this.paths = stage.groups.flatMap((group) => group.paths.map((sources) => ({ group, path: sources.map((source) => this.seats(group, source)) })));
    }
    /** Whoever is named may deny, even one who may not approve. */
    names(person) {
        return this.roster.includes((0,roster/* approversOf */.U9)(this.stage), person);
    }
    /** Why someone who is named may not approve. */
    bar(person) {
        if (this.madeRequest(person))
            return 'self_approval';
        const wrote = this.terms.authors?.includes(person.id) ?? false;
        const welcome = this.paths.some(({ group, path }) => this.names(person) ? path.some((seats) => seats.admits(person)) : !group.barsAuthors);
        return wrote && !welcome ? 'wrote_commits' : undefined;
    }
    madeRequest({ id }) {
        return (!this.terms.selfApproval && [this.terms.requester, ...this.barred].some((other) => other.id === id));
    }
    /** The first group that these approvals meet. Each of `standIns` makes up for one that is missing. */
    metBy(voters, standIns = []) {
        return this.paths.find(({ group, path }) => {
            const spare = standIns.filter((person) => !this.excused(group, person) && !path.some((seats) => seats.admits(person)));
            return shortfall(path, voters, group.distinct ?? false) <= spare.length;
        })?.group;
    }
    seats(group, { approvers, need, owners }) {
        const { roster } = this;
        // Someone who re-runs a request is barred but not excused, or a re-run would lower the quorum.
        const everyone = () => roster.members(approvers).filter((member) => !this.excused(group, member));
        return {
            need: need === 'all' ? everyone().length : need,
            admits: (person) => roster.includes(approvers, person) && !this.excused(group, person) && !this.madeRequest(person),
            duties: owners?.map((ofPath) => (person) => roster.includes(ofPath, person)),
        };
    }
    excused(group, { id }) {
        const { selfApproval, requester, authors } = this.terms;
        return (!selfApproval && id === requester.id) || (!!group.barsAuthors && !!authors?.includes(id));
    }
}
/** Whether a stage would be approved if everyone said yes. Roles, and teams not seen, are taken to be large enough. */
function canBeMet(terms, stage, known, barred) {
    if (stage.groups.length === 0)
        return true;
    const sources = stage.groups.flatMap(({ paths }) => paths.flat());
    const enough = sources.reduce((total, { need }) => total + (need === 'all' ? 1 : need), 0);
    let lastId = 0;
    const imagine = () => Array.from({ length: enough }, () => ({ login: '', id: --lastId }));
    const approvers = (0,roster/* approversOf */.U9)(stage);
    const admins = imagine();
    const policy = new Policy(terms, stage, {
        teams: new Map((0,roster/* teamsIn */.ON)(approvers).map((team) => [team, known.teams.get(team) ?? imagine()])),
        roles: new Map(admins.map(({ id }) => [id, 'admin'])),
    }, barred);
    return policy.metBy([...policy.roster.members(approvers), ...admins]) !== undefined;
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ld: () => (/* binding */ teamOf),
/* harmony export */   ON: () => (/* binding */ teamsIn),
/* harmony export */   U9: () => (/* binding */ approversOf),
/* harmony export */   W5: () => (/* binding */ isLogin),
/* harmony export */   d$: () => (/* binding */ castOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   wG: () => (/* binding */ Roster)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4233);

const teamOf = (approver) => /^team:(.+)/.exec(approver)?.[1];
const roleOf = (approver) => /^role:(.+)/.exec(approver)?.[1];
const isLogin = (approver) => !approver.includes(':');
const teamsIn = (approvers) => [
    ...new Set(approvers.flatMap((approver) => teamOf(approver) ?? [])),
];
/** Everyone whom a stage's policies name. */
const approversOf = ({ groups }) => [
    ...new Set(groups.flatMap(({ paths }) => paths.flat()).flatMap(({ approvers }) => approvers)),
];
/** Everyone who has a say in a stage, now or later. */
const castOf = (stage) => [
    ...approversOf(stage),
    ...(stage.escalate?.to ?? []),
    ...(stage.override ?? []),
];
/** Tells which people the names in a policy stand for. */
class Roster {
    directory;
    ids;
    teamIds = new Map();
    constructor(ids, directory) {
        this.directory = directory;
        this.ids = new Map(Object.entries(ids));
        for (const [team, members] of directory.teams)
            this.teamIds.set(team, new Set(members.map(({ id }) => id)));
    }
    includes(approvers, person) {
        return approvers.some((approver) => {
            const [team, role, id] = [teamOf(approver), roleOf(approver), this.ids.get(approver)];
            if (team)
                return this.teamIds.get(team)?.has(person.id) ?? false;
            if (role)
                return (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_0__/* .atLeast */ .jZ)(this.directory.roles.get(person.id), role);
            return id === undefined ? (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_0__/* .sameLogin */ .Up)(approver, person.login) : id === person.id;
        });
    }
    /** Each person once. A role has no list of members, and a login whose id is not known gets the id 0. */
    members(approvers) {
        const people = approvers.flatMap((approver) => isLogin(approver)
            ? { login: approver, id: this.ids.get(approver) ?? 0 }
            : (this.directory.teams.get(teamOf(approver) ?? '') ?? []));
        return [...new Map(people.map((person) => [person.id || person.login, person])).values()];
    }
}


/***/ }),

/***/ 5681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ speechOf),
/* harmony export */   s: () => (/* binding */ DEFAULT_VOTING)
/* harmony export */ });
/* harmony import */ var _command_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(613);



const DEFAULT_VOTING = {
    approve: ['approve', 'approved', 'lgtm', 'yes'],
    deny: ['deny', 'denied', 'reject', 'rejected', 'no'],
    slashOnly: false,
    react: true,
    help: true,
};
const COMMANDS = ['revoke', 'cancel', 'override', 'status'];
const SIDES = ['deny', 'approve'];
const MAX_NOTE = 300;
/** These also answer questions, so they are votes only as the whole of a comment. */
const EVERYDAY = new Set(['yes', 'no']);
/** What may follow a word and leave its meaning alone. After an approval, a 👎 or a 🤔 does not. */
const TRIMMINGS = {
    approve: /^(?:[\s.!*_👍✅✔☑🚀🎉👌🙌💯🚢🙂😀😊🙏❤]|\p{Emoji_Modifier}|\uFE0F|:(?:\+1|thumbsup|shipit|rocket|tada|white_check_mark):)*$/u,
    deny: /^(?:[\s.!*_]|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\uFE0F|:[\w+-]{1,30}:)*$/u,
};
/** Only the first line that the author speaks can approve. Any can deny or revoke. */
function speechOf(body, voting) {
    const lines = (0,_command_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .spokenLines */ .c)(body);
    const [first, ...rest] = lines.filter((line) => !!line);
    if (first === undefined)
        return undefined;
    const noted = (speech) => ({
        kind: speech.kind,
        note: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)([speech.note, ...rest].join('\n').trim(), MAX_NOTE),
    });
    const alone = rest.length === 0 && !lines.includes(null);
    const opening = commandIn(first, voting) ?? wordIn(first, voting, alone);
    const later = rest.flatMap((line) => commandIn(line, voting) ?? []);
    const said = (wanted) => later.find(({ kind }) => kind === wanted);
    const block = said('deny') ?? said('revoke');
    if (opening?.kind === 'approve')
        return (block ?? said('cancel')) ? UNCLEAR : noted(opening);
    if (opening?.kind === 'deny' || opening?.kind === 'cancel')
        return noted(opening);
    if (block)
        return { kind: block.kind, note: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(block.note, MAX_NOTE) };
    if (opening)
        return opening.kind === 'unclear' ? opening : noted(opening);
    return said('approve') && UNCLEAR;
}
const UNCLEAR = { kind: 'unclear', note: '' };
const unslashed = (word) => word.replace(/^\//, '');
/** Any voting word makes a command, and only a command takes a note on its own line. */
function commandIn(line, voting) {
    const text = line.replace(/^[*_]{1,3}(?=\/)/, '');
    if (!text.startsWith('/'))
        return undefined;
    const names = [
        ...SIDES.flatMap((kind) => voting[kind].map((word) => ({ kind, name: unslashed(word) }))),
        ...COMMANDS.map((kind) => ({ kind, name: kind })),
    ];
    for (const { kind, name } of names) {
        if (text.slice(1, name.length + 1).toLowerCase() !== name)
            continue;
        const [, note] = /^[*_.!,:]{0,8}(?:\s+|$)(.*)/s.exec(text.slice(name.length + 1)) ?? [];
        if (note !== undefined)
            return note.startsWith('?') ? UNCLEAR : { kind, note };
    }
    const [word = ''] = text
        .slice(1)
        .toLowerCase()
        .split(/[^\p{L}-]/u, 1);
    return isNearly(word, [...names.map(({ name }) => name), 'approve', 'deny']) ? UNCLEAR : undefined;
}
function wordIn(line, voting, alone) {
    const text = line.toLowerCase().replace(/^[*_]{1,3}(?=[^\s*_])/, '');
    let nearly = false;
    for (const kind of SIDES) {
        for (const listed of voting[kind]) {
            const word = unslashed(listed);
            const after = text.startsWith(word) ? text.slice(word.length) : undefined;
            if (after === undefined || (EVERYDAY.has(word) && !alone))
                continue;
            const whole = after.length <= 80 && TRIMMINGS[kind].test(after);
            if (whole && !voting.slashOnly && listed === word)
                return { kind, note: '' };
            nearly ||=
                !EVERYDAY.has(word) && (whole || (/^[^\p{L}\p{N}]/u.test(after) && !/^[*_\s]*\?/.test(after)));
        }
    }
    const [, lone = ''] = /^([\p{L}-]{1,40})[.!*_]{0,8}$/u.exec(text) ?? [];
    const words = [...voting.approve, ...voting.deny].map(unslashed);
    return nearly || (!EVERYDAY.has(lone) && isNearly(lone, words)) ? UNCLEAR : undefined;
}
/** One slip of the finger: a letter more, fewer or wrong, or letters out of order. */
function isNearly(typed, words) {
    const long = words.filter(({ length }) => length >= 4);
    const letters = (word) => word.split('').sort().join('');
    return (typed.length <= 40 &&
        ((0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(typed, long, 1) !== undefined || long.some((word) => letters(word) === letters(typed))));
}


/***/ }),

/***/ 1541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ hiddenEnding),
  Y: () => (/* binding */ standingOf)
});

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/case.ts
var approval_case = __webpack_require__(7407);
// EXTERNAL MODULE: ./src/approval/claims.ts
var claims = __webpack_require__(774);
// EXTERNAL MODULE: ./src/approval/deeds.ts
var approval_deeds = __webpack_require__(2092);
// EXTERNAL MODULE: ./src/approval/format.ts
var format = __webpack_require__(5824);
// EXTERNAL MODULE: ./src/approval/guards/index.ts + 2 modules
var guards = __webpack_require__(764);
// EXTERNAL MODULE: ./src/approval/judge.ts + 1 modules
var approval_judge = __webpack_require__(4033);
// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/tally.ts




function tallyOf(request, stage, counting) {
    const { guarded, deadline, handover } = counting;
    const judge = new approval_judge/* Judge */.I(request, stage);
    const deeds = (0,approval_deeds/* deedsOf */.j)(request, stage);
    const automatic = judge.policy.stage.groups.length === 0;
    const approvals = new Map();
    const judged = [];
    let met = automatic ? { since: (0,approval_case/* openingOf */.E4)(request, stage) } : undefined;
    let override;
    let fellShort;
    const { fellShort: known } = request.state;
    // In the request's own issue: the last deed that has been seen, and the last vote that the policy needed.
    let [parent, parentVote] = [known?.parent ?? 0, 0];
    let latest = (0,approval_case/* openingOf */.E4)(request, stage).order;
    // Nothing tells where a deleted comment stood, so it may have come before any approval.
    const doubts = new Map();
    for (const deed of deeds) {
        if (deed.kind === 'deleted' && judge.rule(deed, false).kind === 'doubt')
            doubts.set(deed.by.id, deed);
    }
    // A run can see a vote in a sub-issue and miss an earlier one in its parent. It then had too few for that reason.
    const recounted = () => !!met && !!known && (0,approval_state/* inOrder */.al)(met.since, known) <= 0 && parentVote <= known.parent;
    const result = (end) => ({
        judge,
        judged,
        met,
        recounted: recounted(),
        fellShort,
        end,
        override,
        latest,
        approvals: [...approvals.values()],
        doubted: [...doubts.values()].map(({ by }) => by),
    });
    for (const deed of deeds) {
        const decided = met && !guarded && !automatic && !recounted();
        const late = deadline !== undefined && deed.at > deadline;
        if (decided || (late && !met))
            break;
        const { by, at, order } = deed;
        const ruling = judge.rule(deed, approvals.has(by.id));
        const handedOver = met && handover && (0,approval_state/* inOrder */.al)(met.since, handover) < 0 && (0,approval_state/* inOrder */.al)(handover, deed) < 0;
        if ((late && ruling.kind === 'approve') || (handedOver && !isInTheWay(deed, ruling)))
            continue;
        judged.push({ deed, ruling });
        if (!handedOver)
            latest = Math.max(latest, order);
        const doubt = doubts.get(by.id);
        const barred = ruling.kind === 'refuse' && judge.policy.bar(by) === ruling.reason;
        const spoke = ruling.kind === 'approve' || ruling.kind === 'revoke' || barred;
        if (deed.thread === request.thread)
            parent = Math.max(parent, order);
        if (deed.thread === request.thread && spoke && !met && !deed.remembered)
            parentVote = order;
        if (doubt && spoke && follows(deed, doubt, deeds))
            doubts.delete(by.id);
        if (ruling.kind === 'end')
            return result({ deed, ruling });
        if (ruling.kind === 'override')
            override = { by, at, order, note: ruling.note };
        if (ruling.kind === 'approve' && !approvals.has(by.id))
            approvals.set(by.id, { by, at, order, note: ruling.note });
        if (ruling.kind === 'revoke')
            approvals.delete(by.id);
        if (ruling.kind === 'revoke' && override?.by.id === by.id)
            override = undefined;
        if (ruling.kind === 'doubt' && deed.kind === 'obscured' && doubt?.kind !== 'deleted')
            doubts.set(by.id, deed);
        if (automatic || !(spoke || ruling.kind === 'doubt'))
            continue;
        const votes = [...approvals.values()];
        const standIns = votes.filter((vote) => judge.standsIn(vote));
        const group = doubts.size === 0 ? judge.policy.metBy(votersOf(votes), votersOf(standIns)) : undefined;
        met = group && { ...(met ?? { since: { at, order }, deed }), group: group.name };
        if (!met)
            fellShort = { at, order, parent };
        // The announcement has been overtaken, so what followed it belongs to this stage after all.
        if (handedOver && !met)
            return tallyOf(request, stage, { guarded, deadline });
    }
    return result();
}
/** A close that came with a vote goes where its vote goes. */
const isInTheWay = ({ withVote }, { kind }) => !withVote && (kind === 'end' || kind === 'revoke' || kind === 'doubt');
/**
 * Whether a deed surely came after a comment was deleted or edited. Within one second only the same thread tells,
 * and only of what still stands there: a remembered revocation may be the very comment that was deleted.
 */
function follows(deed, doubt, deeds) {
    if (deed.at < (doubt.since ?? ''))
        return false;
    const placed = deed.thread === doubt.thread && !!(deed.comment ?? deed.close);
    return deed.at > doubt.at || (placed && deeds.indexOf(deed) > deeds.indexOf(doubt));
}
const votersOf = (votes) => votes.map(({ by }) => by);

// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/standing.ts











function standingOf(request) {
    const { terms, decisions } = request.state;
    const stage = (0,approval_case/* currentStage */.aY)(request.state);
    const recorded = decisions[stage];
    const standing = (0,approval_terms/* isPlaceholder */.wK)(terms)
        ? { holds: [], state: request.state }
        : recorded
            ? asRecorded(withLateEnding(request), recorded)
            : asCounted(withLateEnding(request), stage);
    const { verdict } = standing;
    return { stage, outcome: verdict && (0,approval_state/* isFinal */.dR)(terms, verdict) ? verdict.outcome : 'pending', ...standing };
}
/** A recorded approval is final, except that an ending from before it still stops it being carried out. */
function asRecorded({ state }, recorded) {
    const ending = (0,approval_state/* isDone */.$L)(recorded) ? undefined : hiddenEnding(state, recorded);
    const how = ending?.kind === 'deny'
        ? { outcome: 'denied', reason: 'denied_by_approver' }
        : { outcome: 'cancelled', reason: 'cancelled_by_comment' };
    const verdict = ending ? { ...ended(recorded.stage, ending), ...how, cause: 'comment' } : recorded;
    return { verdict, holds: [], state };
}
/** A denial of this stage or a cancellation that came before this approval, and to light after it. */
function hiddenEnding(state, approval) {
    const opening = state.decisions[approval.stage - 1]?.announced?.order ?? 0;
    const ends = ({ kind, order }) => kind === 'cancel' || (kind === 'deny' && order > opening);
    return approval.outcome === 'approved'
        ? state.blocks.find((block) => ends(block) && (0,approval_state/* inOrder */.al)(block, approval) < 0)
        : undefined;
}
/** Remembers the ending that woke this run, if an approval was recorded while its comment was gone. */
function withLateEnding(request) {
    const approvals = request.heard
        ? request.state.decisions.filter(({ outcome }) => outcome === 'approved')
        : [];
    const late = approvals.flatMap((approval) => {
        const judge = new approval_judge/* Judge */.I(request, approval.stage);
        return (0,approval_deeds/* heardBefore */.m)(request, approval).map((deed) => ({ deed, ruling: judge.rule(deed, false) }));
    });
    const endings = late.filter(({ ruling }) => ruling.kind === 'end');
    return { ...request, state: remember(request.state, endings) };
}
function asCounted(request, stage) {
    const deadline = deadlineOf(request, stage);
    const guarded = (0,guards/* isGuarded */.J)(request, stage);
    const [handover] = (0,approval_terms/* isLast */.NE)(request.state.terms, stage) ? [] : (0,claims/* holdersOf */.pW)(request, stage);
    const tally = tallyOf(request, stage, { guarded, deadline, handover });
    const { end, approvals, override, latest, recounted } = tally;
    const state = remember(request.state, tally.judged, tally.fellShort);
    const now = (0,time/* isoTime */.Ly)(request.now);
    const expired = deadline !== undefined && now > deadline;
    // Whatever made the votes suffice may have come after the request ran out.
    const met = expired && recounted ? undefined : tally.met;
    if (end) {
        const { outcome, reason } = end.ruling;
        const verdict = { ...ended(stage, end.deed), outcome, reason, cause: causeOf(end.deed), approvals };
        return { verdict, tally, holds: [], state };
    }
    // A run that comes late must find the way clear both now and when the request ran out.
    const times = expired ? [request.now, Date.parse(deadline)] : [request.now];
    const holds = met ? times.flatMap((time) => (0,guards/* holdsOn */.g)({ ...request, now: time }, stage, met.since)) : [];
    // Nothing tells when a freeze or a check cleared, so one that was seen holding counts as holding to the end.
    const held = holds.length > 0 || (expired && !!state.held?.includes(stage));
    const passed = override && (!expired || override.at <= deadline) && held ? override : undefined;
    if (met && (!held || passed)) {
        const since = (recounted && tally.judged.at(-1)?.deed) || met.since;
        const last = passed && passed.order > since.order ? passed : since;
        const verdict = {
            stage,
            outcome: 'approved',
            approvals,
            group: met.group,
            override: passed,
            ...(guarded ? { at: now, order: Math.max(latest, last.order) } : { at: last.at, order: last.order }),
            reason: met.deed ? 'policy_met' : 'auto_approved',
            cause: met.deed ? causeOf(met.deed) : 'docket',
        };
        return { verdict, tally, holds: [], state };
    }
    if (!expired) {
        const endless = deadline !== undefined && holds.some(({ until }) => until === undefined);
        return {
            tally,
            holds,
            deadline,
            state: endless ? format/* requestFormat */.P.merge(state, { ...state, held: [stage] }) : state,
        };
    }
    const moment = { at: deadline, order: latest };
    const verdict = {
        stage,
        ...moment,
        outcome: 'expired',
        reason: 'request_expired',
        cause: 'docket',
        approvals,
    };
    return { verdict, tally, holds: [], state };
}
const ended = (stage, { by, at, order, note }) => ({
    stage,
    at,
    order,
    approvals: [],
    ending: { by, at, order, note },
});
function causeOf({ kind }) {
    if (kind === 'close')
        return 'close';
    return kind === 'time-out' || kind === 'abandon' || kind === 'supersede' ? 'docket' : 'comment';
}
/** The workflow's `expires_after` runs from the request, and a stage's from its opening. */
function deadlineOf(request, stage) {
    const { terms } = request.state;
    const after = (from, span = Infinity) => Date.parse((0,approval_case/* openingOf */.E4)(request, from).at) + span;
    const deadline = Math.min(after(0, terms.expiresAfter), after(stage, (0,approval_terms/* stageAt */.ek)(terms, stage).expiresAfter));
    return deadline === Infinity ? undefined : (0,time/* isoTime */.Ly)(deadline);
}
/** Strangers can add to `refused`, so it is kept from filling the body. */
const MAX_REFUSED = 500;
function remember(state, judged, fellShort) {
    // A login never comes to be in a policy, but its owner can join a team or gain a role.
    const changeable = !state.terms.stages.flatMap(roster/* castOf */.d$).every(roster/* isLogin */.W5);
    const refused = new Map(Object.entries(state.refused));
    const blocks = new Map();
    const approvers = new Set();
    for (const { deed, ruling } of judged) {
        const { kind, by, at, order, note } = deed;
        if (ruling.kind === 'approve' || ruling.kind === 'override')
            approvers.add(by.id);
        const blocking = ruling.kind === 'end' || (ruling.kind === 'revoke' && approvers.delete(by.id));
        if (blocking && (kind === 'deny' || kind === 'revoke' || kind === 'cancel'))
            blocks.set(deed.key, { kind, by, at, order, note: kind === 'revoke' ? '' : note });
        const outside = ruling.kind === 'refuse' && ruling.outsider && (changeable || kind === 'close');
        const room = refused.has(String(by.id)) || refused.size < MAX_REFUSED;
        if (outside && room && !approvers.has(by.id))
            refused.set(String(by.id), order);
    }
    return format/* requestFormat */.P.merge(state, {
        ...state,
        blocks: [...blocks.values()],
        refused: Object.fromEntries(refused),
        fellShort,
    });
}


/***/ }),

/***/ 4246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ isDone),
/* harmony export */   PQ: () => (/* binding */ lastReport),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   om: () => (/* binding */ newState),
/* harmony export */   pz: () => (/* binding */ withDecision),
/* harmony export */   y1: () => (/* binding */ reportKey)
/* harmony export */ });
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7466);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);


const OUTCOMES = ['approved', 'denied', 'cancelled', 'expired', 'superseded'];
/** One job may report an outcome, then another, then the first again. */
const reportKey = ({ key, stage, outcome, order }) => `${key}:${stage}:${outcome}:${order}`;
const newState = (terms) => ({
    terms,
    barred: [],
    blocks: [],
    refused: {},
    decisions: [],
    reports: [],
    subIssues: {},
    deployments: {},
});
const isDone = (decision) => decision?.announced !== undefined;
/** Whether nothing follows this verdict. */
const isFinal = (terms, verdict) => verdict.outcome !== 'approved' || (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isLast */ .NE)(terms, verdict.stage);
const withDecision = (state, decision) => ({
    ...state,
    decisions: state.decisions.toSpliced(decision.stage, 1, decision),
});
const lastReport = (state, stage) => state.reports.findLast((report) => report.stage === stage);
const inOrder = (a, b) => (0,_text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .byTime */ .XL)(a.at, b.at) || a.order - b.order;


/***/ }),

/***/ 6439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ps: () => (/* binding */ subIssueText),
/* harmony export */   WA: () => (/* binding */ SUB_ISSUE_LABEL),
/* harmony export */   ly: () => (/* binding */ pointerFormat)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5358);





const pointerFormat = {
    kind: 'stage',
    version: 1,
    open: (data) => data,
    merge: (a) => a,
};
const SUB_ISSUE_LABEL = 'approval-sub-issue';
function subIssueText(scene, { parent, stage }, settings) {
    const { terms } = scene;
    const { name } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage);
    const here = { ...scene, stage, more: { ParentIssue: parent } };
    const { title_template: title, body_template: body } = settings ?? {};
    // Only the first stage's people are called now. The others are when their turn comes.
    const people = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_4__/* .approversOf */ .U9)((0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage)).map((approver) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .approverText */ .ni)(approver, stage === 0)), 50);
    return {
        title: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(title ? (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5)({ name: 'title_template', text: title }, here) : '') ||
            `${_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .ICONS */ .Ze.pending} Approve ${name}: ${terms.version ?? terms.workflow}`, _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_TITLE */ .Og),
        text: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`This is the stage ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} of #${parent}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectText */ .yq)(terms)}, at ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .commitLink */ .wn)(terms)}. Its approvers are ${people}.`, body
            ? (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .renderMarkdown */ .Gc)({ name: 'body_template', text: body }, here)
            : `Once it is open, close this issue as completed to approve, or as not planned to deny. Comments vote too. ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .howToVote */ .iK)(terms, stage)}`),
    };
}


/***/ }),

/***/ 2906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ bareVersion),
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   Eh: () => (/* binding */ nextTag),
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Zj: () => (/* binding */ seriesLike),
/* harmony export */   eO: () => (/* binding */ tagBefore),
/* harmony export */   gY: () => (/* binding */ tagFor),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   pA: () => (/* binding */ isRefName),
/* harmony export */   pb: () => (/* binding */ isMadeFor),
/* harmony export */   rA: () => (/* binding */ withoutV),
/* harmony export */   vl: () => (/* binding */ signature)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2338);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _text_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6449);




const withoutV = (version) => version.replace(/^v(?=\d)/i, '');
const stemOf = ({ series, prefix }) => series + prefix;
/** A version may be given bare, with a `v`, or as the whole tag. */
function bareVersion(rule, version) {
    const start = [stemOf(rule), rule.prefix].find((stem) => version.startsWith(stem) && /^v?\d/i.test(version.slice(stem.length)));
    return withoutV(version.slice(start?.length));
}
const tagFor = (rule, version) => stemOf(rule) + bareVersion(rule, version);
const isVersion = (text) => /^\d/.test(text) && text === text.trim() && semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(text) !== null;
const isPrerelease = (version) => /^[\d.]+-/.test(version);
/** By the rules of `git check-ref-format`. */
const isRefName = (name) => name.length <= 200 && !/^$|^[-./]|[\s\p{Cc}~^:?*[\\]|\.\.|@\{|\/[./]|[./]$|\.lock(\/|$)/u.test(name);
const bumped = (version, bump) => semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1___default()(version, bump) ?? undefined;
const highestFirst = (tags) => tags.filter(({ version }) => isVersion(version)).sort((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b.version, a.version));
/** The tags of one series with their versions, highest first. */
const seriesOf = (stem, tags) => highestFirst(tags
    .filter(({ name }) => name.startsWith(stem))
    .map((tag) => ({ ...tag, version: tag.name.slice(stem.length) })));
/** Likewise for the tags that fit a pattern such as `prod-v*`. */
const seriesLike = (pattern, tags) => highestFirst(tags
    .filter(({ name }) => (0,_text_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .globMatches */ .m)(pattern, name))
    .map((tag) => ({ ...tag, version: /\d+\.\d.*/.exec(tag.name)?.[0] ?? '' })));
/** With no earlier tag, it is the first version itself. */
function nextTag(rule, tags) {
    const latest = seriesOf(stemOf(rule), tags)[0]?.version;
    const next = latest && bumped(latest, rule.bump ?? 'patch');
    return stemOf(rule) + (next && semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(next, rule.start) > 0 ? next : rule.start);
}
/** The highest below this version. A release is compared with the last release, not with its own candidates. */
function tagBefore(series, version) {
    const known = version !== undefined && isVersion(version);
    const lower = series.filter((tag) => !known || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(tag.version, version) < 0);
    return ((known && isPrerelease(version) ? undefined : lower.find((tag) => !isPrerelease(tag.version))) ?? lower[0]);
}
/** The annotation's last line, by which Docket knows its own tag again. */
const signature = (issueUrl) => `Request: ${issueUrl}`;
/** A repository can be renamed while a request is open, so only the number is compared. */
const isMadeFor = ({ message }, issue) => new RegExp(`\\nRequest: \\S+/issues/${issue}$`).test(message.trimEnd());


/***/ }),

/***/ 912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ij: () => (/* binding */ INLINE_GROUP),
/* harmony export */   NE: () => (/* binding */ isLast),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   ek: () => (/* binding */ stageAt),
/* harmony export */   p7: () => (/* binding */ environmentOf),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/** The name of a group whose approvers are listed in place, not in a policy. */
const INLINE_GROUP = 'custom';
function stageAt(rules, index) {
    const stage = rules.stages[index];
    if (!stage)
        throw new RangeError(`The request has no stage ${index}.`);
    return stage;
}
const isLast = (rules, stage) => stage === rules.stages.length - 1;
const isPlaceholder = (terms) => terms.sha === '';
const environmentOf = (terms, stage) => stageAt(terms, stage).environment ?? terms.deployment.environment ?? terms.environment;
const runUrl = (terms, job) => `${terms.repoUrl}/actions/runs/${job.split('/', 1).join('')}`;


/***/ }),

/***/ 2135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ regionsOf),
/* harmony export */   _: () => (/* binding */ withRegions)
/* harmony export */ });
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8848);
/* harmony import */ var _state_regions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2900);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7466);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(912);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5582);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8460);
/* harmony import */ var _verdicts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4673);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5358);










function regionsOf(standing) {
    const { terms } = standing.state;
    if ((0,_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .isPlaceholder */ .wK)(terms)) {
        const summary = `### 📅 Next release: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectText */ .yq)(terms)}\n\nThis issue takes no votes until a request gives it a commit.`;
        return { summary, chart: '', stages: '', groups: '', help: '' };
    }
    return {
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(...headline(standing), facts(standing)),
        chart: terms.pipeline?.chart ? (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .chart */ .bW)(standing) : '',
        stages: terms.pipeline ? (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .stagesTable */ .ww)(standing) : '',
        groups: (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsTable */ .X2)(standing),
        help: standing.verdict || !terms.voting.help ? '' : help(standing),
    };
}
/** Text that is not Docket's own, with whichever regions it lacks put before it. */
function withRegions(text, regions) {
    let body = (0,_state_block_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlock */ .E5)(text);
    const missing = [];
    for (const [name, content] of Object.entries(regions)) {
        if ((0,_state_regions_js__WEBPACK_IMPORTED_MODULE_9__/* .hasRegion */ .To)(body, name))
            body = (0,_state_regions_js__WEBPACK_IMPORTED_MODULE_9__/* .withRegion */ .Ns)(body, name, content);
        else if (content !== '' || name === 'groups' || name === 'help')
            missing.push((0,_state_regions_js__WEBPACK_IMPORTED_MODULE_9__/* .region */ .Ny)(name, content));
    }
    const top = '<!-- /docket:summary -->';
    const end = body.indexOf(top);
    const at = (0,_state_regions_js__WEBPACK_IMPORTED_MODULE_9__/* .hasRegion */ .To)(body, 'summary') ? end + top.length : 0;
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(body.slice(0, at), ...missing, body.slice(at).replace(/^\n+/, ''));
}
function headline(standing) {
    const { state, stage, verdict, tally, holds, deadline } = standing;
    const { terms } = state;
    const decision = state.decisions[stage];
    const title = (icon, words) => `### ${icon} ${words}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectText */ .yq)(terms)}`;
    if (decision && (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDone */ .$L)(decision)) {
        const report = (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .lastReport */ .PQ)(state, stage)?.outcome;
        const words = (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .capital */ .Nx)(decision.outcome);
        const heading = !report
            ? title(_words_js__WEBPACK_IMPORTED_MODULE_7__/* .ICONS */ .Ze[decision.outcome], words)
            : report === 'success'
                ? title('🚀', 'Deployed')
                : title('⚠️', 'Approved, and the deploy did not succeed');
        return [heading, (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_6__/* .verdictText */ .nt)(terms, decision)];
    }
    if (verdict) {
        const fault = decision?.fault && `> [!WARNING]\n> ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(decision.fault)}`;
        return [title(_words_js__WEBPACK_IMPORTED_MODULE_7__/* .ICONS */ .Ze.pending, 'Decided, and not yet carried out'), (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_6__/* .verdictText */ .nt)(terms, verdict), fault];
    }
    const turn = terms.pipeline ? ` for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .stageAt */ .ek)(terms, stage).name)}` : '';
    const doubted = tally?.doubted ?? [];
    return [
        holds.length > 0 ? title('⏸️', `Held${turn}`) : title(_words_js__WEBPACK_IMPORTED_MODULE_7__/* .ICONS */ .Ze.pending, `Approval needed${turn}`),
        holds.length > 0 && `It has its votes, and is held because ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .holdText */ .pL)(holds)}.`,
        tally?.override && `${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .named */ .KT)(tally.override.by)} has overridden the holds: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(tally.override.note)}`,
        doubted.length > 0 &&
            `Waiting for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(doubted.map(_words_js__WEBPACK_IMPORTED_MODULE_7__/* .mention */ .lE))} to vote again, because a comment of theirs was deleted or changed.`,
        deadline && `It expires at ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .readableTime */ .GI)(deadline)}.`,
    ];
}
function facts({ state: { terms, decisions, closed } }) {
    const tag = decisions.findLast((decision) => decision.tag && (0,_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDone */ .$L)(decision))?.tag?.name;
    const origin = terms.pull ? ` in #${terms.pull.number}` : terms.form ? ` in #${terms.form}` : '';
    const cells = {
        'Requested by': (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .mention */ .lE)(terms.requester) + origin,
        Commit: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .commitLink */ .wn)(terms)}${terms.branch && ` from ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(terms.branch)}`}`,
        Workflow: `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(terms.workflow)} ([run](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .runUrl */ .Vp)(terms, terms.job)}))`,
        ...(tag && { Tag: closed?.deletedTag ? `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(tag)}, deleted` : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(tag) }),
        ...(!tag &&
            terms.stages.some(({ tags }) => tags) &&
            !(0,_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(terms, tag) && { Tag: `the next ${terms.tag.bump ?? ''} version` }),
    };
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(Object.keys(cells), [Object.values(cells)]);
}
function help({ state, stage }) {
    const { terms, subIssues } = state;
    const rows = [
        [(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .approveCommand */ .f6)(terms, stage), 'Approve. A note may follow'],
        [
            (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .slashed */ .df)(terms.voting.deny)} <reason>`),
            terms.pipeline ? 'Deny, which ends the pipeline' : 'Deny',
        ],
        ['`/revoke`', 'Take your approval back'],
        ['`/cancel`', 'Withdraw the request'],
        ['`/status`', 'Ask what is missing'],
        ...((0,_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .stageAt */ .ek)(terms, stage).override ? [['`/override <reason>`', 'Pass the holds, if you may']] : []),
    ];
    const subIssue = subIssues[stage];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Comment', 'To'], rows), subIssue !== undefined &&
        `Or vote in #${subIssue}: close it as completed to approve, or as not planned to deny.`);
}


/***/ }),

/***/ 5582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Gc: () => (/* binding */ renderMarkdown),
/* harmony export */   Gy: () => (/* binding */ renderEach),
/* harmony export */   S5: () => (/* binding */ renderText),
/* harmony export */   je: () => (/* binding */ PLACEHOLDERS)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_template_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6324);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);



/** What templates can use. */
const PLACEHOLDERS = [
    'version',
    'environment',
    'workflow',
    'tag',
    'sha',
    'branch',
    'requester',
    'requestor',
    'stage',
    'approvers',
    'satisfied_group',
    'denier',
    'reason',
    'issue_number',
    'issue_url',
];
/** The request's version, or else the one in the tag that Docket chose. */
const versionOf = (terms, tag) => terms.version ?? tag?.slice(terms.tag.series.length);
/** For Markdown: what people wrote is escaped, and the template's own text is not. */
const renderMarkdown = (template, scene) => render(template, scene, escaped);
/** For a title, a ref or an input of another workflow. */
const renderText = (template, scene) => render(template, scene, (value) => value);
const renderEach = (name, templates, scene) => Object.fromEntries(Object.entries(templates).map(([key, text]) => [key, renderText({ name, text }, scene)]));
function escaped(value) {
    if (typeof value === 'string')
        return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(value);
    if (typeof value !== 'object' || value === null)
        return value;
    if (Array.isArray(value))
        return value.map(escaped);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(key), escaped(item)]));
}
function render(template, scene, safe) {
    const { terms, stage, issue, decision, tag } = scene;
    const version = safe(scene.version ?? versionOf(terms, tag) ?? '');
    const environment = safe((stage === undefined ? terms.environment : (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage)) ?? '');
    const stageName = safe(stage === undefined ? '' : (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .stageAt */ .ek)(terms, stage).name);
    const [branch, requester] = [safe(terms.branch), terms.requester.login];
    const fields = {
        Workflow: terms.workflow,
        Version: version,
        Environment: environment,
        Stage: stageName,
        Tag: safe(tag ?? ''),
        Requestor: requester,
        Branch: branch,
        CommitSHA: terms.sha,
        Vars: safe(terms.vars),
        RepoURL: terms.repoUrl,
        RunURL: (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .runUrl */ .Vp)(terms, terms.job),
        CommitURL: `${terms.repoUrl}/commit/${terms.sha}`,
        Timestamp: issue?.at ?? scene.at ?? '',
        CreatedAt: issue?.at ?? scene.at ?? '',
        ...scene.more,
    };
    return (0,_text_template_index_js__WEBPACK_IMPORTED_MODULE_1__/* .renderTemplate */ .Xm)(template, fields, {
        version,
        environment,
        branch,
        requester,
        requestor: requester,
        stage: stageName,
        workflow: terms.workflow,
        tag: fields.Tag,
        sha: terms.sha,
        approvers: decision?.approvals.map(({ by }) => by.login).join(', ') ?? '',
        satisfied_group: decision?.group ?? '',
        denier: decision?.outcome === 'denied' ? decision.ending?.by.login : '',
        reason: safe(decision?.ending?.note ?? ''),
        issue_number: issue?.number ?? '',
        issue_url: issue?.url ?? '',
    });
}


/***/ }),

/***/ 8460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QZ: () => (/* binding */ awaited),
/* harmony export */   X2: () => (/* binding */ groupsTable),
/* harmony export */   bW: () => (/* binding */ chart),
/* harmony export */   fD: () => (/* binding */ groupRows),
/* harmony export */   ww: () => (/* binding */ stagesTable)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5358);






/** The tables and the chart that show how far a request has come. */
/** Lists of people are cut at this length, and counted. */
const MOST = 50;
/** One for each source of the open stage. A later row's name says how it joins the one before. */
function groupRows({ state, stage, tally }) {
    if (!tally)
        return [];
    const { policy } = tally.judge;
    return (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(state.terms, stage).groups.flatMap((group, groupAt) => group.paths.flatMap((path, pathAt) => path.map((source, at) => {
        const seats = policy.seats(group, source);
        const approved = tally.approvals.filter(({ by }) => seats.admits(by));
        const covered = seats.duties?.every((duty) => approved.some(({ by }) => duty(by))) ?? true;
        const first = pathAt + at === 0;
        const joint = at > 0 ? '*and*' : groupAt + pathAt > 0 ? '*or*' : '';
        const name = first
            ? `${joint} ${group.name === _terms_js__WEBPACK_IMPORTED_MODULE_4__/* .INLINE_GROUP */ .Ij ? 'The list of approvers' : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(group.name)}${group.distinct ? ' (one row a person)' : ''}`
            : joint;
        return {
            name: name.trim(),
            source,
            approved,
            met: approved.length >= Math.max(seats.need, 1) && covered,
        };
    })));
}
/** Those of a source who have yet to approve and may. A team stands as one name. */
function awaited({ state, tally }, source) {
    if (!tally)
        return [];
    const { policy } = tally.judge;
    const voted = tally.approvals.map(({ by }) => by);
    return source.approvers.filter((approver) => {
        const [person] = (0,_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .isLogin */ .W5)(approver) ? policy.roster.members([approver]) : [];
        const done = voted.some((voter) => policy.roster.includes([approver], voter));
        return !person || !(done || policy.bar({ ...person, id: state.terms.ids[approver] ?? 0 }));
    });
}
function groupsTable(standing) {
    const rows = groupRows(standing).map(({ name, source, approved, met }) => [
        name,
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .needText */ .w6)(source),
        `${met ? _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.approved : ''} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approved.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)), MOST)}`.trim() || '–',
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(awaited(standing, source).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver)), MOST, source.need === 'all' ? 'and' : 'or') || '–',
    ]);
    if (rows.length > 0 && !standing.verdict)
        return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Policy', 'Needs', 'Approved', 'Can still approve'], rows);
    const votes = standing.verdict?.approvals ?? [];
    const shown = votes
        .slice(0, MOST)
        .map(({ by, at, note }) => [(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by), (0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(at), (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(note) || '–']);
    const rest = votes.length > MOST && `…and ${votes.length - MOST} more.`;
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(votes.length > 0 && (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Approved by', 'When', 'Note'], shown), rest);
}
const LOOKS = {
    deployed: { icon: '🚀', style: 'fill:#1a7f37,stroke:#116329,color:#fff' },
    approved: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.approved, style: 'fill:#2da44e,stroke:#1a7f37,color:#fff' },
    automatic: { icon: '🤖', style: 'fill:#1b7c83,stroke:#0e5a60,color:#fff' },
    awaiting: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.pending, style: 'fill:#f2cc60,stroke:#bf8700,color:#000' },
    stopped: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.denied, style: 'fill:#cf222e,stroke:#a40e26,color:#fff' },
    later: { icon: '⬜', style: 'fill:#6e7781,stroke:#57606a,color:#fff' },
};
/** A stage is "approved" until a deploy is reported. */
function lookOf({ state, stage: open, holds }, stage) {
    const decision = state.decisions[stage];
    const report = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lastReport */ .PQ)(state, stage)?.outcome;
    if (report)
        return report === 'success'
            ? ['deployed', 'Deployed']
            : ['stopped', report === 'failure' ? 'Deploy failed' : 'Deploy cancelled'];
    if (!decision || !(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decision)) {
        if (stage !== open)
            return ['later', (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(state.decisions[open]) ? 'Not reached' : 'Later'];
        return ['awaiting', holds.length > 0 ? 'Held' : 'Awaiting approval'];
    }
    if (decision.outcome !== 'approved')
        return ['stopped', (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .capital */ .Nx)(decision.outcome)];
    return decision.group === undefined ? ['automatic', 'Approved automatically'] : ['approved', 'Approved'];
}
function stagesTable(standing) {
    const { terms, decisions, subIssues } = standing.state;
    const withSubIssues = terms.stages.some(({ subIssue }) => subIssue);
    const rows = terms.stages.map(({ name, environment }, stage) => {
        const [look, status] = lookOf(standing, stage);
        const decision = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decisions[stage]) ? decisions[stage] : undefined;
        const people = decision?.outcome === 'denied' && decision.ending ? [decision.ending] : decision?.approvals;
        return [
            environment && environment !== name ? `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(name)} (${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(environment)})` : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(name),
            ...(withSubIssues ? [subIssues[stage] ? `#${subIssues[stage]}` : '–'] : []),
            `${LOOKS[look].icon} ${status}`,
            (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(people?.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)) ?? [], 10) || '–',
            decision ? (0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(decision.at) : '–',
        ];
    });
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Stage', ...(withSubIssues ? ['Sub-issue'] : []), 'Status', 'By', 'When'], rows);
}
/** Nodes go by number, since a stage's name could be a word of Mermaid's own. */
function chart(standing) {
    const { stages } = standing.state.terms;
    const looks = stages.map((_, stage) => lookOf(standing, stage)[0]);
    const nodes = looks.map((look, at) => `s${at}(${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .mermaidText */ .Hg)(`${LOOKS[look].icon} ${stages[at]?.name ?? ''}`)}):::${look}`);
    const styles = [...new Set(looks)].map((look) => `  classDef ${look} ${LOOKS[look].style}`);
    return ['```mermaid', 'flowchart LR', `  ${nodes.join(' --> ')}`, ...styles, '```'].join('\n');
}


/***/ }),

/***/ 7143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ escalationText),
/* harmony export */   BK: () => (/* binding */ turnText),
/* harmony export */   Kw: () => (/* binding */ refusalText),
/* harmony export */   Qi: () => (/* binding */ doubtText),
/* harmony export */   UF: () => (/* binding */ reminderText),
/* harmony export */   UH: () => (/* binding */ reportText),
/* harmony export */   qS: () => (/* binding */ statusText),
/* harmony export */   tO: () => (/* binding */ lateEndingText),
/* harmony export */   ye: () => (/* binding */ oneVoteText)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8460);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5358);






/** What Docket says in answer to people, and to the passing of time. */
function refusalText({ state: { terms }, stage }, deed, reason) {
    const open = (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(terms, stage);
    const approvers = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .approversOf */ .U9)(open).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver, false)), 20, 'or');
    const again = `To approve, comment ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approveCommand */ .f6)(terms, stage)}.`;
    const why = {
        not_eligible: `you are not an approver of ${terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name) : 'this request'}.${approvers && ` It takes ${approvers}.`}`,
        self_approval: 'nobody may approve a request that they made or re-ran.',
        wrote_commits: 'you wrote commits in this release, and its policy bars their authors.',
        edited_comment: `your comment has been edited, and anyone with write access can edit a comment. Post a new one. ${again}`,
        unclear_vote: `it is not clear that this is a vote. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .howToVote */ .iK)(terms, stage)}`,
        out_of_turn: `it came out of turn. The open stage is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name)}, and only votes after its announcement count.`,
        wrong_stage: `the open stage is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name)}. ${again}`,
        unclear_stage: `that is nearly the name of a stage, but not quite. ${again}`,
        unconfirmed: `this request asks for a phrase. ${again}`,
        comment_required: `this stage is approved by a comment, not by a close alone. ${again}`,
        cannot_cancel: 'only the requester or an approver may cancel.',
        cannot_override: open.override
            ? 'you are not among those who may override.'
            : 'nobody may override here.',
        override_needs_reason: 'an override needs a reason: `/override <reason>`.',
        close_undone: closeText(terms, deed),
    };
    const lead = deed.kind === 'close' ? 'this issue is open again' : 'that does not count';
    return `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .mention */ .lE)(deed.by)}, ${lead}: ${why[reason] ?? reason}`;
}
function closeText({ pipeline }, { close }) {
    if (close?.indirect)
        return 'a commit or a pull request closed it, and that decides nothing.';
    if (pipeline?.subIssues.keepParentOpen)
        return 'it stays open until its stages are decided. To withdraw the request, comment `/cancel`.';
    return 'only the requester, an approver or an admin may cancel a request by closing it.';
}
/** What is missing, in a line for each source. */
function statusText(standing, call = false) {
    const { state, stage, holds, tally } = standing;
    if (holds.length > 0)
        return `This request has its votes, and is held because ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .holdText */ .pL)(holds)}.`;
    const lines = (0,_progress_js__WEBPACK_IMPORTED_MODULE_2__/* .groupRows */ .fD)(standing).map(({ name, source, approved, met }) => {
        const names = (0,_progress_js__WEBPACK_IMPORTED_MODULE_2__/* .awaited */ .QZ)(standing, source).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver, call));
        const has = approved.length > 0 ? `has ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approved.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)))}` : 'has none';
        return `- ${name} needs ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .needText */ .w6)(source)} and ${has}.${met || names.length === 0 ? '' : ` Can still approve: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(names)}.`}`;
    });
    const doubted = tally?.doubted.map(call ? _words_js__WEBPACK_IMPORTED_MODULE_3__/* .mention */ .lE : _words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT) ?? [];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`${state.terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(state.terms, stage).name) : 'This request'} is waiting for approval.`, lines.join('\n'), doubted.length > 0 && `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(doubted)} must vote again.`, (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .howToVote */ .iK)(state.terms, stage));
}
const doubtText = ({ kind, by }) => `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .mention */ .lE)(by)}, a comment of yours was ${kind === 'deleted' ? 'deleted by someone else' : 'edited'}, and Docket cannot tell that it was no denial. This request waits until you vote again. To abstain, comment \`/revoke\`.`;
const reminderText = (standing) => `⏰ ${statusText(standing, true)}`;
function escalationText({ state: { terms }, stage }) {
    const { after = 0, to = [] } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(terms, stage).escalate ?? {};
    return `📣 This has waited for ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(after)}, so ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(to.map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver)))} may now approve it too. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .howToVote */ .iK)(terms, stage)}`;
}
function turnText({ terms }, stage) {
    const people = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .approversOf */ .U9)((0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(terms, stage)).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver)), 50);
    return `${people}: this stage is open. Close this issue as completed to approve, or as not planned to deny. Comments vote too.`;
}
const oneVoteText = ({ by }) => `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)} has approved. This issue is open again, because it is not decided yet. To withdraw the request, comment \`/cancel\`.`;
const lateEndingText = ({ kind, by, note }) => `> [!WARNING]\n> ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .mention */ .lE)(by)} ${kind === 'deny' ? 'denied' : 'cancelled'} this before it was approved, but that comment was gone when the votes were counted. The approval has been reported, so check what it set off.${note && ` The reason given: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(note)}`}`;
function reportText({ terms }, { stage, outcome, key }) {
    const what = terms.pipeline ? `deploy of ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(terms, stage).name)}` : 'deploy';
    const link = `[${what}](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .runUrl */ .Vp)(terms, key)})`;
    if (outcome === 'success')
        return `🚀 The ${link} succeeded.`;
    const holds = stage < terms.stages.length - 1 ? ' Later stages are held until a success is reported.' : '';
    return `⚠️ The ${link} ${outcome === 'failure' ? 'failed' : 'was cancelled'}.${holds}`;
}


/***/ }),

/***/ 4673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ib: () => (/* binding */ tagMessage),
/* harmony export */   nt: () => (/* binding */ verdictText),
/* harmony export */   uF: () => (/* binding */ announcement)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2906);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(912);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5358);







/** How a decision is put: in a sentence, in its comment and in its tag. */
function verdictText(terms, verdict) {
    const { outcome, reason, ending, approvals, override } = verdict;
    const what = terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, verdict.stage).name) : 'this request';
    const note = ending?.note ? `: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(ending.note)}` : '.';
    const who = ending ? (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(ending.by) : '';
    switch (outcome) {
        case 'approved': {
            const passed = override ? ` ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(override.by)} overrode its holds: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(override.note)}` : '';
            if (verdict.group === undefined)
                return `Docket approved ${what} automatically.${passed}`;
            const policy = verdict.group === _terms_js__WEBPACK_IMPORTED_MODULE_5__/* .INLINE_GROUP */ .Ij ? '' : `, which meets the policy ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(verdict.group)}`;
            return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approvals.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(by)))} approved ${what}${policy}.${passed}`;
        }
        case 'denied':
            return `${who} denied ${what}${note}`;
        case 'expired':
            return `The time for ${what} ran out at ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(verdict.at)}.`;
        case 'superseded':
            return `The newer request #${Number(ending?.note)} takes the place of this one.`;
        case 'cancelled':
            if (reason === 'timed_out')
                return 'The job that waited for this request timed out.';
            return reason === 'job_cancelled'
                ? 'The job that waited for this request was cancelled.'
                : `${who} cancelled this request${note}`;
    }
}
/** The claim, which also calls the next stage's people. Once the decision is carried out, it says what came of it. */
function announcement({ terms, subIssues }, verdict, job) {
    const { tag, remarks = [], fault, announced } = verdict;
    const next = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinal */ .dR)(terms, verdict) ? undefined : (0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, verdict.stage + 1);
    const subIssue = subIssues[verdict.stage + 1];
    const people = next
        ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_6__/* .approversOf */ .U9)(next).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver)), 50)
        : '';
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`${_words_js__WEBPACK_IMPORTED_MODULE_4__/* .ICONS */ .Ze[verdict.outcome]} ${verdictText(terms, verdict)}`, announced && tag && `${tag.made ? 'Tagged' : 'The commit has the tag'} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(tag.name)}.`, ...remarks, !announced && fault && `⚠️ It is not carried out yet. ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(fault)}`, next &&
        people &&
        `Next is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(next.name)}: ${people}. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(terms, verdict.stage + 1)}${subIssue ? ` Or vote in #${subIssue}.` : ''}`, `<sub>[Run](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .runUrl */ .Vp)(terms, job)})</sub>`);
}
function tagMessage(terms, verdict, name, issueUrl) {
    const approvers = verdict.approvals.map(({ by }) => by.login).join(', ');
    return [
        `Release ${name}`,
        '',
        `Approved by: ${approvers || 'Docket, automatically'}`,
        `Requested by: ${terms.requester.login}`,
        (0,_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .signature */ .vl)(issueUrl),
    ].join('\n');
}


/***/ }),

/***/ 5358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   Nx: () => (/* binding */ capital),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   f6: () => (/* binding */ approveCommand),
/* harmony export */   iK: () => (/* binding */ howToVote),
/* harmony export */   lE: () => (/* binding */ mention),
/* harmony export */   ni: () => (/* binding */ approverText),
/* harmony export */   pL: () => (/* binding */ holdText),
/* harmony export */   w6: () => (/* binding */ needText),
/* harmony export */   wn: () => (/* binding */ commitLink),
/* harmony export */   yq: () => (/* binding */ subjectText)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);




/** The phrases that the body and the comments share. */
const ICONS = {
    pending: '⏳',
    approved: '✅',
    denied: '❌',
    cancelled: '🚫',
    expired: '⌛',
    superseded: '⏭️',
};
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** Names a person without calling them. */
const named = ({ login }) => `**${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(login)}**`;
const mention = ({ login }) => login.endsWith('[bot]') ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(login) : `@${login}`;
function approverText(approver, call = true) {
    const role = (0,_roster_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(approver);
    if (role)
        return `anyone with the ${role} role`;
    const login = (0,_roster_js__WEBPACK_IMPORTED_MODULE_2__/* .teamOf */ .Ld)(approver) ?? approver;
    return call ? mention({ login }) : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(login);
}
function needText({ need, owners }) {
    const amount = need === 'all' ? 'all' : String(need);
    return owners ? `${amount}, with an owner of each changed path` : amount;
}
/** `v1.2.0 to production`, or as much of that as is known. */
function subjectText({ version, environment, workflow }) {
    const what = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(version ?? workflow);
    return environment ? `${what} to ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(environment)}` : what;
}
const commitLink = ({ sha, repoUrl }) => `[\`${sha.slice(0, 7)}\`](${repoUrl}/commit/${sha})`;
const slashed = (words) => `/${(words[0] ?? '').replace(/^\//, '')}`;
/** Exactly what to write to approve a stage. */
function approveCommand(terms, stage) {
    const { name, confirm } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage);
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)([slashed(terms.voting.approve), name, confirm].filter(Boolean).join(' '));
}
const howToVote = (terms, stage) => `Comment ${approveCommand(terms, stage)} to approve, or ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${slashed(terms.voting.deny)} <reason>`)} to deny.`;
const holdText = (holds) => (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(holds.map(({ why, until }) => (until ? `${why} (until ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)((0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .isoTime */ .Ly)(until))})` : why)));


/***/ }),

/***/ 1023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ checkpoint),
/* harmony export */   In: () => (/* binding */ STATE_LABELS),
/* harmony export */   VM: () => (/* binding */ upkeep),
/* harmony export */   gt: () => (/* binding */ labelFor),
/* harmony export */   qV: () => (/* binding */ eventsAfter)
/* harmony export */ });
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8848);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9025);
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4233);
/* harmony import */ var _case_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7407);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(774);
/* harmony import */ var _courtesies_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8333);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5824);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(912);
/* harmony import */ var _text_body_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2135);
/* harmony import */ var _text_replies_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7143);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5358);













/** Brings what a request shows into line with its state. Any run may do this, any number of times. */
const COLOURS = {
    pending: 'fbca04',
    approved: '0e8a16',
    denied: 'd93f0b',
    cancelled: '6e7781',
    expired: '6e7781',
    superseded: '6e7781',
};
const labelFor = (outcome) => `approval:${outcome}`;
const STATE_LABELS = ['pending', ..._state_js__WEBPACK_IMPORTED_MODULE_7__/* .OUTCOMES */ .im].map(labelFor);
/** The kinds of comment of which racing runs may each post a copy. */
const ONCE = ['reply', 'warning', 'reminder', 'escalation', 'turn', 'notice', 'report'];
function upkeep(request, standing) {
    const { thread, subThreads, trust } = request;
    const { state } = standing;
    const copies = [thread, ...subThreads.values()].flatMap((issue) => ONCE.flatMap((kind) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .repeats */ .D_)((0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marked */ .xI)(issue, kind, trust))).map((comment) => ({
        kind: 'delete-comment',
        issue,
        comment,
    })));
    const lastReport = state.reports.at(-1);
    return [
        ...copies,
        ...spentClaims(request, standing),
        ...(lastReport
            ? (0,_courtesies_js__WEBPACK_IMPORTED_MODULE_5__/* .postOnce */ .yn)(request, thread, 'report', (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .reportKey */ .y1)(lastReport), () => (0,_text_replies_js__WEBPACK_IMPORTED_MODULE_9__/* .reportText */ .UH)(state, lastReport))
            : []),
        ...[...subThreads].flatMap(([stage, issue]) => subIssue(request, standing, stage, issue)),
        ...((0,_terms_js__WEBPACK_IMPORTED_MODULE_11__/* .isPlaceholder */ .wK)(state.terms) ? [] : [...labels(request, standing), ...openOrClosed(request, standing)]),
    ];
}
/** The write of the body, if it or its block is out of date. `stored` says whether the block has this state. */
function checkpoint({ thread, trust }, standing, stored) {
    const text = (0,_text_body_js__WEBPACK_IMPORTED_MODULE_8__/* .withRegions */ ._)(thread.body, (0,_text_body_js__WEBPACK_IMPORTED_MODULE_8__/* .regionsOf */ .N)(standing));
    const body = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyWith */ .$H)(text, standing.state, thread, _format_js__WEBPACK_IMPORTED_MODULE_6__/* .requestFormat */ .P, trust);
    const shown = (markdown) => (0,_state_block_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlock */ .E5)(markdown).replace(/\s+/g, ' ');
    return stored && shown(body) === shown(thread.body) ? [] : [{ kind: 'edit', issue: thread, body }];
}
/** Claims that lost, that a later one replaced, or whose verdict is gone. */
function spentClaims(request, { state, stage: open, verdict }) {
    return state.terms.stages.slice(0, open + 1).flatMap((_, stage) => {
        const decision = state.decisions[stage];
        const holders = (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .holdersOf */ .pW)(request, stage);
        const kept = !decision && !verdict
            ? []
            : (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .isDone */ .$L)(decision)
                ? [holders.at(-1), decision?.claims.findLast(({ finished }) => finished)]
                : holders;
        return (0,_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .postedClaims */ .dv)(request, stage)
            .filter(({ order }) => !kept.some((claim) => claim?.order === order))
            .map(({ comment }) => ({ kind: 'delete-comment', issue: request.thread, comment }));
    });
}
/** A label is made as soon as there is a verdict, so that it exists by the time the verdict is carried out. */
function labels({ thread: issue, labels: existing }, { state, outcome }) {
    const shown = (0,_case_js__WEBPACK_IMPORTED_MODULE_3__/* .isOver */ .PU)(state) ? outcome : 'pending';
    const label = (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)({ labels: existing }, labelFor(shown));
    const wrong = issue.labels.filter(({ name }) => STATE_LABELS.includes(name.toLowerCase()) && name.toLowerCase() !== labelFor(shown));
    return [
        ...((0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)({ labels: existing }, labelFor(outcome))
            ? []
            : [
                {
                    kind: 'create-label',
                    issue,
                    repository: issue.repository,
                    name: labelFor(outcome),
                    color: COLOURS[outcome],
                },
            ]),
        ...(label && !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)(issue, label.name) ? [{ kind: 'label', issue, label }] : []),
        ...wrong.map((label) => ({ kind: 'unlabel', issue, label })),
    ];
}
function openOrClosed({ thread: issue }, { state, stage, verdict }) {
    const decision = state.decisions[stage];
    if (!decision || !(0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .isDone */ .$L)(decision))
        return issue.open || verdict ? [] : [{ kind: 'reopen', issue }];
    const { closeOnApproval, onDenied } = state.terms;
    const closes = { approved: closeOnApproval, denied: onDenied.close }[decision.outcome] ?? true;
    return closes ? closeOnce(issue, decision) : [];
}
/** What has happened to an issue since a decision was announced, besides comments. */
function eventsAfter({ log }, { announced }) {
    let order = 0;
    return log.filter((entry) => {
        if (entry.kind === 'comment')
            order = entry.id;
        const later = announced && (entry.at > announced.at || order >= announced.order);
        return later && (entry.kind === 'close' || entry.kind === 'reopen');
    });
}
/** A person who reopens it afterwards may keep it open. That revives nothing. */
function closeOnce(issue, decision) {
    const keptOpen = eventsAfter(issue, decision).some((event) => event.kind === 'reopen' && !(event.actor && (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .isBot */ .w2)(event.actor)));
    const reason = decision.outcome === 'approved' ? 'completed' : 'not_planned';
    return issue.open && !keptOpen ? [{ kind: 'close', issue, reason }] : [];
}
function subIssue(request, { state, stage: open, verdict }, stage, issue) {
    const [own, last] = [state.decisions[stage], state.decisions[open]];
    if (own && (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .isDone */ .$L)(own)) {
        const title = issue.title.replace(_text_words_js__WEBPACK_IMPORTED_MODULE_10__/* .ICONS */ .Ze.pending, _text_words_js__WEBPACK_IMPORTED_MODULE_10__/* .ICONS */ .Ze[own.outcome]);
        return [
            ...(title === issue.title ? [] : [{ kind: 'edit', issue, title }]),
            ...closeOnce(issue, own),
        ];
    }
    if (last && (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .isDone */ .$L)(last))
        return state.terms.pipeline?.subIssues.closeRemaining ? closeOnce(issue, last) : [];
    if (verdict)
        return [];
    return [
        ...(issue.open ? [] : [{ kind: 'reopen', issue }]),
        ...(stage === open && stage > 0
            ? (0,_courtesies_js__WEBPACK_IMPORTED_MODULE_5__/* .postOnce */ .yn)(request, issue, 'turn', String(stage), () => (0,_text_replies_js__WEBPACK_IMPORTED_MODULE_9__/* .turnText */ .BK)(state, stage))
            : []),
    ];
}


/***/ }),

/***/ 4351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ makesTag),
/* harmony export */   TD: () => (/* binding */ tagConflict),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2906);


const makesTag = ({ stages }) => stages.some(({ tags }) => tags);
/** Refuses a version that `semver` forbids or that no tag could be made of. */
function checkVersion(terms, { semver }) {
    const refuse = (why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('invalid_version', why);
    const { version, tag } = terms;
    if (version === undefined) {
        if (makesTag(terms) && !tag.bump && semver?.strategy !== 'auto')
            throw refuse(`The workflow "${terms.workflow}" makes a tag. Set the input "version", or tagging.auto_increment.`);
        return;
    }
    const bare = (0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .bareVersion */ .D)(tag, version);
    if (semver?.validate && !(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(bare))
        throw refuse(`"${version}" is not a semantic version such as 1.2.3, which semver.validate asks for.`);
    if ((0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(bare) && !(semver?.allow_prerelease ?? !semver?.validate))
        throw refuse(`"${version}" is a pre-release. To allow those, set semver.allow_prerelease to true.`);
    if (makesTag(terms) && !(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefName */ .pA)((0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .tagFor */ .gY)(tag, version)))
        throw refuse(`Git allows no tag named "${(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .tagFor */ .gY)(tag, version)}". Choose another version.`);
}
const tagConflict = ({ name, sha }, wanted) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('tag_conflict', `The tag ${name} is on ${sha.slice(0, 7)}, not on the requested commit ${wanted.slice(0, 7)}, and Docket never moves a tag. Choose another version, or to roll back, request with "sha: ${name}".`);


/***/ }),

/***/ 1425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VG: () => (/* binding */ seriesPart),
/* harmony export */   WG: () => (/* binding */ defaultBranchLookup),
/* harmony export */   _3: () => (/* binding */ createRef),
/* harmony export */   jq: () => (/* binding */ deleteRef),
/* harmony export */   oJ: () => (/* binding */ createAnnotation),
/* harmony export */   rK: () => (/* binding */ commitsLookup),
/* harmony export */   wg: () => (/* binding */ tagPart)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9320);



const needs = 'contents: read';
const peeling = (depth) => `__typename oid${depth > 0 ? ` ... on Tag { message target { ${peeling(depth - 1)} } }` : ''}`;
const REF = `name target { ${peeling(2)} }`;
const peeled = (node) => (node.target ? peeled(node.target) : node);
const tagOf = ({ name, target }) => ({
    name,
    sha: peeled(target).oid,
    message: target.message ?? '',
});
/** The tag of this name, in a list of one or none. */
const tagPart = (name) => ({
    fields: `tag: ref(qualifiedName: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(`refs/tags/${name}`)}) { ${REF} }`,
    needs,
    read: (node) => [node.tag].filter((ref) => ref !== null).map(tagOf),
});
/** Every tag whose name starts this way. */
function seriesPart(github, repo, stem) {
    const list = (cursor) => `refs(refPrefix: "refs/tags/", query: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(stem)}, first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ${REF} } }`;
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .pagedPart */ .j)(github, repo, needs, list);
    return {
        ...part,
        read: async (node) => (await part.read(node)).filter(({ name }) => name.startsWith(stem)).map(tagOf),
    };
}
/** The commit that each of these names, by a hash or a ref, for those that name one. */
const commitsLookup = (repo, names) => names.length === 0
    ? { fields: [], read: () => new Map() }
    : (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, {
        fields: names
            .map((name, at) => `c${at}: object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name)}) { ${peeling(2)} }`)
            .join(' '),
        needs,
        read: (node) => new Map(names.flatMap((name, at) => {
            const object = node[`c${at}`];
            return object && peeled(object).__typename === 'Commit' ? [[name, peeled(object).oid]] : [];
        })),
    });
const defaultBranchLookup = (repo) => (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, {
    fields: 'defaultBranchRef { name }',
    needs,
    read: (node) => node.defaultBranchRef?.name ?? 'main',
});
/** The annotation of a tag. Until a ref points to it, it is nothing that anyone sees. */
async function createAnnotation(github, repo, { name, sha, message }) {
    const made = await github.rest('POST /repos/{owner}/{repo}/git/tags', { ...repo, tag: name, message, object: sha, type: 'commit' }, { to: `make the tag ${name}`, needs: 'contents: write', idempotent: true });
    return made.sha;
}
/** False if the ref exists, which may also be because an earlier try went through. */
async function createRef(github, repo, ref, sha) {
    const call = { to: `make ${ref}`, needs: 'contents: write', idempotent: true };
    try {
        await github.rest('POST /repos/{owner}/{repo}/git/refs', { ...repo, ref, sha }, call);
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) && /already exists/i.test(error.message))
            return false;
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        const advice = "If it has that, the commit's workflow files differ from the default branch's. Only an App's or a person's token with \"workflows: write\" may then point a ref at it.";
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .advised */ .BZ)(error, advice);
    }
}
/** `ref` is such as `tags/v1.0.0`. It is no error if it is gone already. */
async function deleteRef(github, repo, ref) {
    const call = { to: `delete ${ref}`, needs: 'contents: write', idempotent: true };
    await github
        .rest('DELETE /repos/{owner}/{repo}/git/refs/{ref}', { ...repo, ref }, call)
        .catch((error) => {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) || !/does not exist/i.test(error.message))
            throw error;
    });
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

/***/ 6449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ globMatches)
/* harmony export */ });
/**
 * Whether a whole name fits a pattern. `?` is any character and `*` any run of them, neither crossing a slash;
 * `**` crosses them. It tracks every place that the name could have reached, so no pattern makes it backtrack.
 */
function globMatches(pattern, name) {
    let reached = [true, ...Array.from({ length: name.length }, () => false)];
    for (const token of pattern.match(/\*\*\/|\*\*|\\?[^]/g) ?? []) {
        const before = reached;
        let running = false;
        reached = before.map((here, at) => {
            const last = name[at - 1];
            if (!token.startsWith('*'))
                return !!before[at - 1] && (token === '?' ? last !== '/' : last === token.at(-1));
            running = here || (running && (token !== '*' || last !== '/'));
            return token === '**/' ? here || (running && last === '/') : running;
        });
    }
    return reached.at(-1) ?? false;
}


/***/ }),

/***/ 6324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BU: () => (/* binding */ checkTemplate),
  Xm: () => (/* binding */ renderTemplate)
});

// UNUSED EXPORTS: TemplateError

;// CONCATENATED MODULE: ./src/text/template/syntax.ts
const ROOT = 0;

// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
;// CONCATENATED MODULE: ./src/text/template/error.ts


class TemplateError extends failure/* Failure */.H {
    line;
    detail;
    constructor(name, line, detail) {
        super('invalid_template', `${name}:${line}: ${detail}`);
        this.line = line;
        this.detail = detail;
    }
}
/** The line that is being read or run, so that code at any depth can name it. */
class Place {
    name;
    line = 1;
    constructor(name) {
        this.name = name;
    }
    error(detail, line = this.line) {
        return new TemplateError(this.name, line, detail);
    }
}
/** A piece of a template or of its data, short enough for a message. */
const quoted = (text) => `"${(0,markdown/* oneLine */.TN)((0,markdown/* shorten */.ml)(text, 60))}"`;

;// CONCATENATED MODULE: ./src/text/template/budget.ts


const MAX_SIZE = 1024 * 1024;
const MAX_DEPTH = 100;
const MAX_STEPS = 250_000;
const MAX_CHARACTERS = 10_000_000;
/** Counts work rather than time, so that a template passes or fails alike on every machine. */
class Budget extends Place {
    steps = 0;
    characters = 0;
    step(amount = 1) {
        this.steps += amount;
        if (this.steps <= MAX_STEPS)
            return;
        throw this.error(`The template takes more than ${(0,markdown/* count */.U9)(MAX_STEPS, 'step')}. Loop over fewer items.`);
    }
    process(characters) {
        this.characters += characters;
        if (this.characters <= MAX_CHARACTERS)
            return;
        throw this.error(`The template works through more than ${(0,markdown/* count */.U9)(MAX_CHARACTERS, 'character')}. Move work on long text out of loops.`);
    }
    /** To be asked before text of this length is built. */
    allow(length, what = 'A value') {
        if (length > MAX_SIZE)
            throw this.error(`${what} is over the limit of 1 MB. Make it smaller.`);
    }
    nest(depth, what = 'The template') {
        if (depth > MAX_DEPTH)
            throw this.error(`${what} is nested more than ${MAX_DEPTH} deep. Flatten it.`);
    }
    /** Joins the text of each item, and stops at the first that would make the whole too long. */
    join(items, separator, textOf) {
        this.step(items.length);
        let length = -separator.length;
        const parts = items.map((item, at) => {
            const part = textOf(item, at);
            length += separator.length + part.length;
            this.allow(length);
            return part;
        });
        this.process(Math.max(length, 0));
        return parts.join(separator);
    }
}

;// CONCATENATED MODULE: ./src/text/template/values.ts



const isMissing = (value) => value === null || value === undefined;
const isList = (value) => Array.isArray(value);
const isMap = (value) => typeof value === 'object' && value !== null && !isList(value);
function describe(value) {
    if (isMissing(value))
        return 'a missing value';
    if (typeof value === 'string')
        return `the text ${quoted(value)}`;
    if (typeof value === 'object')
        return isList(value) ? 'a list' : 'a map';
    return String(value);
}
/** Reads the data of one rendering, and pays for each look at it. */
class Reader extends Budget {
    sortedKeys = new WeakMap();
    /** The maps found under `Vars`. People choose their keys, so none of them is a slip. */
    freeForm = new WeakSet();
    keys(map) {
        const keys = this.sortedKeys.get(map) ?? Object.keys(map).sort();
        this.sortedKeys.set(map, keys);
        return keys;
    }
    entry(map, key) {
        const value = Object.hasOwn(map, key) ? map[key] : undefined;
        if (key === 'Vars' && isMap(value))
            this.freeForm.add(value);
        return value;
    }
    field(owner, key) {
        this.step();
        this.process(key.length);
        if (isMap(owner) && Object.hasOwn(owner, key))
            return this.entry(owner, key);
        if (isMissing(owner) || !/^\p{Lu}/u.test(key) || (isMap(owner) && this.freeForm.has(owner)))
            return undefined;
        throw this.error(isMap(owner)
            ? `There is no field ${quoted(key)}. ${(0,nearest/* suggest */.Z)(key, this.keys(owner))}`
            : `There is no field ${quoted(key)} in ${describe(owner)}. Start with "$." for a field at the top level.`);
    }
    isTrue(value) {
        if (isList(value))
            return value.length > 0;
        return isMap(value) ? this.keys(value).length > 0 : Boolean(value);
    }
    /** As Go prints it, except that a missing value prints nothing. */
    text(value, depth = 0) {
        if (isMissing(value))
            return '';
        if (typeof value !== 'object')
            return String(value);
        this.nest(depth + 1, 'A value');
        if (isList(value))
            return `[${this.join(value, ' ', (item) => this.text(item, depth + 1))}]`;
        return `map[${this.join(this.keys(value), ' ', (key) => `${key}:${this.text(value[key], depth + 1)}`)}]`;
    }
    integer(value, user) {
        if (typeof value === 'number' && Number.isInteger(value))
            return value;
        throw this.error(`${user} cannot use ${describe(value)}. Give it a whole number.`);
    }
}

;// CONCATENATED MODULE: ./src/text/template/evaluator.ts


/** One rendering of a parsed template. */
class Evaluator {
    reader;
    names;
    variables = new Map();
    output = '';
    constructor(reader, names) {
        this.reader = reader;
        this.names = names;
    }
    render(nodes, data) {
        this.variables.set(ROOT, data);
        this.body(nodes, data);
        return this.output;
    }
    body(nodes, dot) {
        for (const node of nodes) {
            const jump = this.node(node, dot);
            if (jump)
                return jump;
        }
        return undefined;
    }
    node(node, dot) {
        const { reader } = this;
        reader.step();
        switch (node.kind) {
            case 'text':
                reader.line = node.line;
                this.write(node.text);
                return undefined;
            case 'action': {
                const value = this.value(node.pipeline, dot);
                if (node.pipeline.slots.length === 0)
                    this.write(reader.text(value));
                return undefined;
            }
            case 'if':
            case 'with':
                for (const { pipeline, body } of node.branches) {
                    const value = this.value(pipeline, dot);
                    if (reader.isTrue(value))
                        return this.body(body, node.kind === 'with' ? value : dot);
                }
                return this.body(node.otherwise, dot);
            case 'range':
                return this.range(node, dot);
            default:
                return node.kind;
        }
    }
    range({ pipeline, body, otherwise }, dot) {
        const { slots } = pipeline;
        let empty = true;
        for (const [key, item] of this.entries(this.value(pipeline, dot), slots.length)) {
            empty = false;
            this.reader.step();
            slots.forEach((slot, at) => this.variables.set(slot, at === slots.length - 1 ? item : key));
            if (this.body(body, item) === 'break')
                break;
        }
        return empty ? this.body(otherwise, dot) : undefined;
    }
    /** One at a time, so that a loop pays only for the turns that it takes. */
    *entries(value, variables) {
        const { reader } = this;
        if (isList(value))
            yield* value.entries();
        else if (isMap(value))
            for (const key of reader.keys(value))
                yield [key, reader.entry(value, key)];
        else if (typeof value === 'number') {
            if (variables > 1)
                throw reader.error('A range over a number has one variable. Remove the other.');
            const end = reader.integer(value, 'range');
            for (let at = 0; at < end; at++)
                yield [at, at];
        }
        else if (!isMissing(value)) {
            throw reader.error(`range cannot use ${describe(value)}. Give it a list, such as split makes of text.`);
        }
    }
    value(expression, dot) {
        const { reader } = this;
        reader.step();
        switch (expression.kind) {
            case 'literal':
                return expression.value;
            case 'dot':
                return dot;
            case 'variable':
                return this.variables.get(expression.slot);
            case 'placeholder':
                return reader.entry(this.names, expression.name);
            case 'fields': {
                const owner = this.value(expression.of, dot);
                reader.line = expression.line;
                return expression.keys.reduce((value, key) => reader.field(value, key), owner);
            }
            case 'call':
                return this.call(expression, dot);
            case 'pipeline': {
                reader.line = expression.line;
                let value = this.value(expression.first, dot);
                for (const call of expression.rest)
                    value = this.call(call, dot, { kind: 'literal', value });
                for (const slot of expression.slots)
                    this.variables.set(slot, value);
                return value;
            }
        }
    }
    call({ builtin, args, line }, dot, piped) {
        const { reader } = this;
        const values = [];
        // Paid up front, since `and` and `or` may leave before they have looked at every argument.
        reader.step(args.length);
        for (const arg of piped ? [...args, piped] : args) {
            const value = this.value(arg, dot);
            if (builtin.stopsAt === reader.isTrue(value))
                return value;
            values.push(value);
        }
        reader.line = line;
        for (const value of values)
            if (typeof value === 'string')
                reader.process(value.length);
        const result = builtin.run(reader, values);
        if (typeof result === 'string')
            reader.allow(result.length);
        return result;
    }
    write(text) {
        this.reader.allow(this.output.length + text.length, 'The output');
        this.output += text;
    }
}

;// CONCATENATED MODULE: ./src/text/template/lexer.ts


const PATTERNS = [
    ['close', /[ \t\r\n]-\}\}|\}\}/y],
    ['space', /[ \t\r\n]/y],
    ['mark', /:=|[=|(),]/y],
    ['number', /[+-]?\.?\d(?:[eE][+-]|[\w.])*/y],
    ['field', /\.[\p{L}\p{Nd}_]+/uy],
    ['dot', /\./y],
    ['variable', /\$[\p{L}\p{Nd}_]*/uy],
    ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
    ['string', /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/y],
];
const MAX_TOKENS = 200_000;
const OPEN = /\{\{(?:-[ \t\r\n])?/y;
const [[, CLOSE]] = PATTERNS;
/** Text, and the tokens of each action between an `open` and a `close`. Trim marks and comments end here. */
function lex(source, place) {
    const tokens = [];
    let [at, line] = [0, 1];
    const match = (pattern, from = at) => {
        pattern.lastIndex = from;
        return pattern.test(source) ? source.slice(from, pattern.lastIndex) : '';
    };
    const advance = (length) => {
        for (const end = at + length; at < end; at++)
            if (source[at] === '\n')
                line++;
    };
    const emit = (kind, text, spaced = false) => {
        if (kind !== 'space')
            tokens.push({ kind, text, line, spaced });
        if (tokens.length > MAX_TOKENS) {
            throw place.error(`The template has more than ${(0,markdown/* count */.U9)(MAX_TOKENS, 'token')}. Make it shorter.`, line);
        }
        advance(text.length);
    };
    function comment(open) {
        const end = source.indexOf('*/', at + open.length + 2);
        const close = end < 0 ? '' : match(CLOSE, end + 2);
        if (!close)
            throw place.error('This comment is not closed. End it with "*/}}".', line);
        advance(end + 2 + close.length - at);
        return close;
    }
    function next(openedOn) {
        for (const [kind, pattern] of PATTERNS) {
            const text = match(pattern);
            if (text)
                return [kind, text];
        }
        const [char] = source.slice(at, at + 2);
        if (char === undefined || '{}'.includes(char)) {
            throw place.error('This "{{" is not closed. Add "}}", or write {{"{{"}} to print the braces.', openedOn);
        }
        if ('"\'`'.includes(char))
            throw place.error(`This string is not closed. End it with ${char}.`, line);
        const fix = char === '-' ? 'Write a trim mark as "{{- " or " -}}", and a key as index .Vars "a-b".' : 'Remove it.';
        throw place.error(`${quoted(char)} has no meaning between "{{" and "}}". ${fix}`, line);
    }
    function action(open) {
        const openedOn = line;
        emit('open', open);
        for (let spaced = false;;) {
            const [kind, text] = next(openedOn);
            emit(kind, text, spaced);
            if (kind === 'close')
                return text;
            spaced = kind === 'space';
        }
    }
    for (let close = ''; at < source.length;) {
        const found = source.indexOf('{{', at);
        const end = found < 0 ? source.length : found;
        const open = match(OPEN, end);
        if (close.includes('-'))
            while (isSpace(source[at]))
                advance(1);
        let kept = end;
        if (open.includes('-'))
            while (kept > at && isSpace(source[kept - 1]))
                kept--;
        if (kept > at)
            emit('text', source.slice(at, kept));
        advance(end - at);
        if (open)
            close = source.startsWith('/*', at + open.length) ? comment(open) : action(open);
    }
    return tokens;
}
const isSpace = (char = '.') => ' \t\r\n'.includes(char);

;// CONCATENATED MODULE: ./src/text/template/strings.ts

/** Walks by characters, so that nothing counts or cuts half of an emoji. Stops at the end of the text. */
function walk(text, most) {
    let [characters, offset] = [0, 0];
    for (; characters < most && offset < text.length; characters++) {
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return { characters, offset };
}
const lengthOf = (text) => walk(text, Infinity).characters;
const substring = (text, start, end) => text.slice(walk(text, start).offset, walk(text, end).offset);
/** Where `part` starts, without overlaps. Knuth-Morris-Pratt, because `indexOf` can take quadratic time. */
function* occurrences(text, part) {
    const borders = new Uint32Array(part.length);
    const extend = (matched, code) => {
        while (matched > 0 && part.charCodeAt(matched) !== code)
            matched = borders[matched - 1] ?? 0;
        return part.charCodeAt(matched) === code ? matched + 1 : 0;
    };
    for (let at = 1; at < part.length; at++)
        borders[at] = extend(borders[at - 1] ?? 0, part.charCodeAt(at));
    for (let at = 0, matched = 0; at < text.length; at++) {
        matched = extend(matched, text.charCodeAt(at));
        if (matched < part.length)
            continue;
        yield at + 1 - matched;
        matched = 0;
    }
}
function split(reader, text, separator) {
    if (separator === '') {
        reader.step(text.length);
        return Array.from(text);
    }
    const pieces = [];
    let from = 0;
    for (const at of occurrences(text, separator)) {
        reader.step();
        pieces.push(text.slice(from, at));
        from = at + separator.length;
    }
    return [...pieces, text.slice(from)];
}
function replace(reader, text, old, replacement) {
    const pieces = split(reader, text, old);
    return reader.join(old === '' ? ['', ...pieces, ''] : pieces, replacement, (piece) => piece);
}
/** In a list it looks for a whole item: searching the printed list would find `prod` in `[preprod]`. */
function contains(reader, [whole, wanted]) {
    const part = reader.text(wanted);
    if (!isList(whole))
        return part === '' || !occurrences(reader.text(whole), part).next().done;
    return whole.some((item) => {
        reader.step();
        reader.process(part.length);
        return labelOf(reader, item) === part;
    });
}
/** An item of a list as text. One that has a `Name` goes by it. */
const labelOf = (reader, item) => reader.text((isMap(item) ? reader.entry(item, 'Name') : undefined) ?? item);
/** As in Go, a word starts after white space or ASCII punctuation other than `_`, and keeps its other letters. */
const title = (reader, text) => text.replace(/(?<![^\s!-/:-@[-^`{-~])\p{Ll}/gu, (letter) => {
    reader.step();
    return letter.toUpperCase();
});

;// CONCATENATED MODULE: ./src/text/template/collections.ts



function collections_length(reader, [value]) {
    if (isMissing(value))
        return 0;
    if (typeof value === 'string')
        return lengthOf(value);
    if (typeof value === 'object')
        return (isList(value) ? value : reader.keys(value)).length;
    throw reader.error(`len cannot use ${describe(value)}. Give it text, a list or a map.`);
}
/** Stops at the end where Go would fail, so that the short form of an absent commit is just empty. */
function slice(reader, [value, ...bounds]) {
    const [start = 0, end = Infinity] = bounds.map((bound) => reader.integer(bound, 'slice'));
    if (start < 0 || end < start)
        throw reader.error('slice cannot go backwards. Keep 0 <= START <= END.');
    if (isMissing(value))
        return value;
    if (typeof value === 'string')
        return substring(value, start, end);
    if (!isList(value))
        throw reader.error(`slice cannot use ${describe(value)}. Give it text or a list first.`);
    const items = value.slice(start, end);
    reader.step(items.length);
    return items;
}
function index(reader, [first, ...keys]) {
    return keys.reduce((value, key) => {
        if (isMissing(value))
            return value;
        if (isMap(value))
            return reader.entry(value, reader.text(key));
        if (!isList(value))
            throw reader.error(`index cannot use ${describe(value)}. Give it a list or a map first.`);
        const at = reader.integer(key, 'index');
        if (at >= 0 && at < value.length)
            return value[at];
        throw reader.error(`There is no item ${at} in a list of ${(0,markdown/* count */.U9)(value.length, 'item')}. Check its len first.`);
    }, first);
}
function join(reader, [list, separator]) {
    if (isMissing(list))
        return '';
    if (!isList(list))
        throw reader.error(`join cannot use ${describe(list)}. Write "join LIST SEPARATOR".`);
    return reader.join(list, reader.text(separator), (item) => labelOf(reader, item));
}

;// CONCATENATED MODULE: ./src/text/template/compare.ts

/** What a missing value counts as beside one of each type. */
const ZEROS = { string: '', number: 0, boolean: false };
function equal(reader, a, b) {
    if (isMissing(a) || isMissing(b))
        return !reader.isTrue(a ?? b);
    if (typeof a === typeof b && typeof a !== 'object')
        return a === b;
    throw mismatch(reader, a, b);
}
/** Below zero when `a` comes first. */
function order(reader, a, b) {
    const [left, right] = [a ?? ZEROS[typeof b] ?? 0, b ?? ZEROS[typeof a] ?? 0];
    if (typeof left === 'number' && typeof right === 'number')
        return left - right;
    if (typeof left === 'string' && typeof right === 'string')
        return Number(left > right) - Number(left < right);
    throw mismatch(reader, a, b);
}
const mismatch = (reader, a, b) => reader.error(`Cannot compare ${describe(a)} with ${describe(b)}. Compare text with text, or two numbers.`);

;// CONCATENATED MODULE: ./src/text/template/decimals.ts
/** Go's `%f`, `%e` and `%g`, for finite numbers that are not negative. */
/** Exactly half way between two numbers with this many decimals. Go then rounds to even, and JavaScript up. */
const isTie = (size, decimals) => ((size * 2 ** (decimals + 1)) / 5 ** Math.max(0, -decimals)) % 2 === 1;
const exponentOf = (text) => Number(text.slice(text.indexOf('e') + 1));
function fixed(size, precision = 6) {
    if (size >= 1e21)
        return `${String(BigInt(size))}${(0).toFixed(precision).slice(1)}`;
    const exact = isTie(size, precision) ? size.toFixed(precision + 1) : '';
    return /[02468]\.?5$/.test(exact) ? exact.replace(/\.?5$/, '') : size.toFixed(precision);
}
function scientific(size, precision = 6) {
    const exact = isTie(size, precision - exponentOf(size.toExponential()))
        ? size.toExponential(precision + 1)
        : '';
    const text = /[02468]\.?5e/.test(exact) ? exact.replace(/\.?5e/, 'e') : size.toExponential(precision);
    return text.replace(/(?<=[+-])\d$/, '0$&');
}
function compact(size, precision) {
    const rounded = precision === undefined ? size : Number(scientific(size, Math.max(precision - 1, 0)));
    const shortest = rounded.toExponential();
    const exponent = exponentOf(shortest);
    if (exponent >= -4 && exponent < Math.max(precision ?? 6, 1))
        return String(rounded);
    return shortest.replace(/(?<=[+-])\d$/, '0$&');
}

;// CONCATENATED MODULE: ./src/text/template/literals.ts

/** The characters that Go spells with a backslash and one letter. */
const ESCAPES = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    '"': '"',
};
const ESCAPE = /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+|\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\./g;
/** A quoted or raw string. As in Go, one character in single quotes is its number. */
function stringOf(literal, place) {
    const inner = literal.slice(1, -1);
    if (literal.startsWith('`'))
        return inner.replaceAll('\r', '');
    const text = inner.replace(ESCAPE, (escape) => unescaped(escape, place));
    if (literal.startsWith('"'))
        return text;
    if (/^.$/su.test(text))
        return text.codePointAt(0) ?? 0;
    throw place.error(`Single quotes hold one character. Write ${quoted(text)} in double quotes.`);
}
function unescaped(escape, place) {
    const letter = escape.charAt(1);
    if (escape.length === 2) {
        const char = letter === "'" ? letter : ESCAPES[letter];
        if (char === undefined)
            throw place.error(`${quoted(escape)} is not an escape. Double the backslash.`);
        return char;
    }
    if (letter === 'u' || letter === 'U')
        return String.fromCodePoint(parseInt(escape.slice(2), 16));
    const codes = escape.split('\\').slice(1);
    return Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`))).toString();
}
function numberOf(literal, place) {
    const digits = literal.replace(/^[+-]|(?<=[\da-fox])_(?=[\da-f])/gi, '');
    const size = Number(/^0\d+$/.test(digits) ? `0o${digits}` : digits);
    if (Number.isNaN(size))
        throw place.error(`${quoted(literal)} is not a number. Put text in double quotes.`);
    if (size > Number.MAX_SAFE_INTEGER)
        throw place.error(`${quoted(literal)} is too large. Stay below 2^53.`);
    return literal.startsWith('-') ? -size : size;
}

;// CONCATENATED MODULE: ./src/text/template/verbs.ts





const MAX_DECIMALS = 99;
const BASES = {
    d: [10, ''],
    b: [2, '0b'],
    o: [8, '0'],
    x: [16, '0x'],
};
const DECIMALS = {
    f: fixed,
    e: scientific,
    g: compact,
    v: compact,
};
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, char]) => [char, letter]));
function formatted(reader, value, spec) {
    const { verb, precision } = spec;
    if (!/^[vsqtcdboxXfFeEgG]$/.test(verb)) {
        throw reader.error(`printf has no verb ${quoted(`%${verb}`)}. Use one such as %v, %s, %d or %f.`);
    }
    const number = typeof value === 'number' && Number.isFinite(value) ? numeral(reader, value, spec) : undefined;
    if (number !== undefined)
        return verb === verb.toLowerCase() ? number : number.toUpperCase();
    if (verb === 't' && typeof value === 'boolean')
        return padded(String(value), spec);
    const whole = reader.text(value);
    const text = precision === undefined ? whole : substring(whole, 0, precision);
    if (verb === 'v' || verb === 's')
        return padded(text, spec);
    if (verb === 'q')
        return padded(goQuoted(reader, text), spec);
    if (verb.toLowerCase() === 'x' && typeof value === 'string') {
        const hex = Buffer.from(text).toString('hex');
        return padded(verb === 'x' ? hex : hex.toUpperCase(), spec);
    }
    throw reader.error(`printf cannot show ${describe(value)} with %${verb}. Use %v, which shows anything.`);
}
/** Undefined when the verb is not one for this number. */
function numeral(reader, value, spec) {
    const { flags, precision } = spec;
    const [verb, size, whole] = [spec.verb.toLowerCase(), Math.abs(value), Number.isInteger(value)];
    if (verb === 'c' && whole && value >= 0 && value <= 0x10ffff)
        return padded(String.fromCodePoint(value), spec);
    const sign = value < 0 ? '-' : flags.includes('+') && verb !== 'v' ? '+' : flags.includes(' ') ? ' ' : '';
    const zeros = flags.includes('0') && !flags.includes('-') ? spec.width - sign.length : 0;
    const base = whole ? BASES[verb === 'v' ? 'd' : verb] : undefined;
    if (base) {
        const digits = BigInt(size)
            .toString(base[0])
            .padStart(precision ?? zeros, '0');
        const prefix = flags.includes('#') && !digits.startsWith(base[1]) ? base[1] : '';
        return padded(sign + prefix + digits, { ...spec, flags: flags.replaceAll('0', '') });
    }
    const decimal = DECIMALS[verb];
    if (decimal && (precision ?? 0) > MAX_DECIMALS)
        throw reader.error(`printf shows at most ${MAX_DECIMALS} decimals. Ask for fewer.`);
    return decimal && padded(sign + decimal(size, precision).padStart(zeros, '0'), spec);
}
function padded(text, { flags, width }) {
    const gap = width > 0 ? Math.max(0, width - lengthOf(text)) : 0;
    if (flags.includes('-'))
        return text + ' '.repeat(gap);
    return (flags.includes('0') ? '0' : ' ').repeat(gap) + text;
}
function goQuoted(reader, text) {
    const escaped = text.replace(/["\\]|(?! )[\p{C}\p{Z}]/gu, (char) => {
        reader.step();
        const code = char.codePointAt(0) ?? 0;
        const [letter, digits] = code < 0x80 ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
        return `\\${LETTERS.get(char) ?? letter + code.toString(16).padStart(digits, '0')}`;
    });
    return `"${escaped}"`;
}

;// CONCATENATED MODULE: ./src/text/template/printf.ts

/** Whatever follows a `%` matches at the first try, so a format is read in linear time. */
const DIRECTIVE = /%([-+# 0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)/gsu;
/** Formatting a value takes about as long as this many other steps. */
const STEPS_PER_VERB = 4;
/** Refuses where Go would print a complaint such as `%!d(string=a)` into the text. */
function printf(reader, [format, ...args]) {
    const text = reader.text(format);
    let [used, from, result] = [0, 0, ''];
    const take = () => {
        if (used === args.length)
            throw reader.error('printf has more verbs than values. Add one, or write %% for "%".');
        return args[used++];
    };
    const amount = (digits) => digits === '*' ? reader.integer(take(), 'printf') : Number(digits);
    for (const match of text.matchAll(DIRECTIVE)) {
        const [directive, flags = '', wide = '', precise, verb = ''] = match;
        const [width, precision] = [amount(wide), precise === undefined ? -1 : amount(precise)];
        reader.step(STEPS_PER_VERB);
        reader.allow(Math.max(Math.abs(width), precision));
        const spec = {
            flags: width < 0 ? `${flags}-` : flags,
            width: Math.abs(width),
            precision: precision < 0 ? undefined : precision,
            verb,
        };
        const piece = verb === '%' ? verb : formatted(reader, take(), spec);
        result += text.slice(from, match.index) + piece;
        from = match.index + directive.length;
        reader.process(piece.length);
        reader.allow(result.length);
    }
    if (used < args.length)
        throw reader.error('printf has more values than verbs. Add a verb such as %v.');
    return result + text.slice(from);
}

;// CONCATENATED MODULE: ./src/text/template/functions.ts





function builtin(usage, run) {
    const words = usage.split(' ');
    const least = words.filter((word) => !word.startsWith('[')).length;
    return { usage, least, most: usage.includes('…') ? Infinity : words.length, run };
}
const onText = (usage, run) => builtin(usage, (reader, args) => run(reader, ...args.map((arg) => reader.text(arg))));
const ordering = (holds) => builtin('A B', (reader, [a, b]) => holds(order(reader, a, b)));
const logic = (stopsAt) => ({ ...builtin('A [B…]', (_, args) => args.at(-1)), stopsAt });
/** As in Go, a space goes between two arguments when neither is text. */
function print(reader, args) {
    const isText = (value) => typeof value === 'string' || isMissing(value);
    return reader.join(args, '', (arg, at) => (isText(args[at - 1]) || isText(arg) ? '' : ' ') + reader.text(arg));
}
const FUNCTIONS = new Map(Object.entries({
    slice: builtin('VALUE [START] [END]', slice),
    title: onText('TEXT', title),
    upper: onText('TEXT', (_, text) => text.toUpperCase()),
    lower: onText('TEXT', (_, text) => text.toLowerCase()),
    join: builtin('LIST SEPARATOR', join),
    split: builtin('TEXT SEPARATOR', (reader, [text, separator]) => isMissing(text) ? [] : split(reader, reader.text(text), reader.text(separator))),
    contains: builtin('TEXT PART', contains),
    replace: onText('TEXT OLD NEW', replace),
    default: builtin('FALLBACK VALUE', (reader, [fallback, value]) => reader.isTrue(value) ? value : fallback),
    eq: builtin('A B [C…]', (reader, [a, ...others]) => others.some((b) => equal(reader, a, b))),
    ne: builtin('A B', (reader, [a, b]) => !equal(reader, a, b)),
    lt: ordering((sign) => sign < 0),
    le: ordering((sign) => sign <= 0),
    gt: ordering((sign) => sign > 0),
    ge: ordering((sign) => sign >= 0),
    and: logic(false),
    or: logic(true),
    not: builtin('VALUE', (reader, [value]) => !reader.isTrue(value)),
    len: builtin('VALUE', collections_length),
    index: builtin('VALUE [KEY…]', index),
    print: builtin('[VALUE…]', print),
    println: builtin('[VALUE…]', (reader, args) => `${reader.join(args, ' ', (arg) => reader.text(arg))}\n`),
    printf: builtin('FORMAT [VALUE…]', printf),
}));

;// CONCATENATED MODULE: ./src/text/template/pipelines.ts





const CONSTANTS = new Map([
    ['true', true],
    ['false', false],
    ['nil', null],
]);
const KEYWORDS = ['if', 'else', 'end', 'range', 'with', 'break', 'continue'];
const endsCommand = ({ kind, text }) => kind === 'close' || text === '|' || text === ')';
/** Parses what stands inside an action: `$x := first | second (inner .Field)`. */
class Pipelines {
    tokens;
    scope;
    names;
    constructor(tokens, scope, names) {
        this.tokens = tokens;
        this.scope = scope;
        this.names = names;
    }
    pipeline(inRange = false) {
        const { tokens, scope } = this;
        const { kind, line } = tokens.peek();
        const variables = [];
        if (kind === 'variable' && [':=', '=', ','].includes(tokens.peek(1).text))
            variables.push(tokens.take().text);
        if (inRange && variables.length > 0 && tokens.peek(1).kind === 'variable' && tokens.accept(',')) {
            variables.push(tokens.take().text);
        }
        const declares = variables.length > 0 && tokens.accept(':=');
        if (variables.length > 0 && !declares && !tokens.accept('=')) {
            throw tokens.unexpected(tokens.peek(), 'Write "$x := value", or "range $i, $x := list".');
        }
        const first = this.command();
        const rest = [];
        while (tokens.accept('|'))
            rest.push(this.call(tokens.take(), 1));
        const slots = variables.map((name) => (declares ? scope.declare(name) : scope.find(name)));
        return { kind: 'pipeline', slots, first, rest, line };
    }
    command() {
        const { tokens } = this;
        const head = tokens.peek();
        // A placeholder may share a function's name: alone it is the placeholder.
        const isPlaceholder = this.names.has(head.text) && (endsCommand(tokens.peek(1)) || !tokens.peek(1).spaced);
        if (FUNCTIONS.has(head.text) && !isPlaceholder)
            return this.call(tokens.take(), 0);
        const operand = this.operand();
        if (endsCommand(tokens.peek()))
            return operand;
        throw tokens.unexpected(tokens.peek(), 'Only a function takes arguments: put one first, or add "}}".');
    }
    call(name, piped) {
        const { tokens } = this;
        const builtin = FUNCTIONS.get(name.text);
        if (!builtin) {
            throw tokens.unexpected(name, `A function must follow "|". ${(0,nearest/* suggest */.Z)(name.text, [...FUNCTIONS.keys()])}`);
        }
        const args = [];
        while (!endsCommand(tokens.peek())) {
            if (!tokens.peek().spaced)
                throw tokens.unexpected(tokens.peek(), 'Separate arguments with spaces.');
            args.push(this.operand());
        }
        const given = args.length + piped;
        if (given >= builtin.least && given <= builtin.most)
            return { kind: 'call', builtin, args, line: name.line };
        const detail = `${name.text} cannot take ${(0,markdown/* count */.U9)(given, 'argument')}. Write "${name.text} ${builtin.usage}".`;
        throw tokens.place.error(detail, name.line);
    }
    operand() {
        const { tokens } = this;
        const { kind, line } = tokens.peek();
        const of = kind === 'field' ? { kind: 'dot' } : this.term(tokens.take());
        if (kind === 'dot' || of.kind === 'literal')
            return of;
        const keys = kind === 'field' ? [tokens.take().text.slice(1)] : [];
        while (tokens.peek().kind === 'field' && !tokens.peek().spaced)
            keys.push(tokens.take().text.slice(1));
        return keys.length > 0 ? { kind: 'fields', of, keys, line } : of;
    }
    term(token) {
        const { tokens } = this;
        const { kind, text, line } = token;
        if (kind === 'dot')
            return { kind };
        if (kind === 'variable')
            return { kind, slot: this.scope.find(text) };
        if (kind === 'number')
            return { kind: 'literal', value: numberOf(text, tokens.place) };
        if (kind === 'string')
            return { kind: 'literal', value: stringOf(text, tokens.place) };
        if (kind === 'word')
            return this.word(token);
        if (text !== '(')
            throw tokens.unexpected(token, 'Put a value before it, such as a field.');
        const inner = tokens.nested(() => this.pipeline());
        if (!tokens.accept(')'))
            throw tokens.place.error('This "(" is not closed. Add ")".', line);
        return inner;
    }
    word(token) {
        const { tokens, names } = this;
        const { text } = token;
        if (CONSTANTS.has(text))
            return { kind: 'literal', value: CONSTANTS.get(text) };
        if (names.has(text))
            return { kind: 'placeholder', name: text };
        if (FUNCTIONS.has(text))
            throw tokens.unexpected(token, 'Put the function and its arguments in parentheses.');
        if (KEYWORDS.includes(text))
            throw tokens.unexpected(token, 'It must come first after "{{".');
        const known = [...names, ...FUNCTIONS.keys()];
        const advice = (0,nearest/* suggest */.Z)(text, (0,nearest/* nearest */.p)(text, [...known, ...KEYWORDS]) ? [...known, ...KEYWORDS] : known);
        const hint = /^\p{Lu}/u.test(text) ? ' A field starts with a dot.' : '';
        throw tokens.place.error(`There is no function or placeholder ${quoted(text)}. ${advice}${hint}`);
    }
}

;// CONCATENATED MODULE: ./src/text/template/scope.ts



/** The variables in sight while parsing. A look-up costs the same however many there are. */
class Scope {
    place;
    visible = new Map([['$', ROOT]]);
    shadowed = [];
    last = ROOT;
    constructor(place) {
        this.place = place;
    }
    declare(name) {
        this.shadowed.push([name, this.visible.get(name)]);
        this.visible.set(name, ++this.last);
        return this.last;
    }
    find(name) {
        const slot = this.visible.get(name);
        if (slot !== undefined)
            return slot;
        const others = [...this.visible.keys()].filter((other) => other !== '$' && other.length <= 60);
        const advice = others.length > 0 ? `${(0,nearest/* suggest */.Z)(name, others)} Or declare` : 'Declare';
        throw this.place.error(`The variable ${quoted(name)} is not defined here. ${advice} it first, with ":=".`);
    }
    /** What `parse` declares is out of sight afterwards. */
    within(parse) {
        const mark = this.shadowed.length;
        const result = parse();
        for (const [name, slot] of this.shadowed.splice(mark).reverse()) {
            if (slot === undefined)
                this.visible.delete(name);
            else
                this.visible.set(name, slot);
        }
        return result;
    }
}

;// CONCATENATED MODULE: ./src/text/template/tokens.ts

/** The parsers' position among the tokens, and how deep they have gone. */
class Tokens {
    tokens;
    place;
    at = 0;
    depth = 0;
    constructor(tokens, place) {
        this.tokens = tokens;
        this.place = place;
    }
    peek(ahead = 0) {
        return this.tokens[this.at + ahead] ?? { kind: 'eof', text: '', line: this.place.line, spaced: false };
    }
    take() {
        const token = this.peek();
        this.at++;
        this.place.line = token.line;
        return token;
    }
    /** Takes the next token of an action if it is this word or mark. */
    accept(text) {
        const found = this.peek().text === text;
        if (found)
            this.take();
        return found;
    }
    close() {
        const token = this.take();
        if (token.kind !== 'close')
            throw this.unexpected(token, 'Remove it, or put "}}" before it.');
    }
    unexpected(token, fix) {
        return this.place.error(`${quoted(token.text)} is not expected here. ${fix}`, token.line);
    }
    nested(parse) {
        this.place.nest(++this.depth);
        const result = parse();
        this.depth--;
        return result;
    }
}

;// CONCATENATED MODULE: ./src/text/template/parser.ts





function parse(name, text, names) {
    const place = new Budget(name);
    place.allow(text.length, 'The template');
    return new Parser(new Tokens(lex(text, place), place), new Set(names)).template();
}
/** Parses text, actions and the blocks that they form. */
class Parser {
    tokens;
    scope;
    pipelines;
    loops = 0;
    constructor(tokens, names) {
        this.tokens = tokens;
        this.scope = new Scope(tokens.place);
        this.pipelines = new Pipelines(tokens, this.scope, names);
    }
    template() {
        const nodes = this.body();
        if (this.tokens.peek().kind === 'eof')
            return nodes;
        throw this.tokens.unexpected(this.tokens.peek(1), 'No if, range or with is open. Remove it.');
    }
    /** Stops before an `else`, an `end` or the end of the text. */
    body() {
        const { tokens } = this;
        return this.scope.within(() => {
            const nodes = [];
            while (tokens.peek().kind !== 'eof' && !this.isAt('else') && !this.isAt('end')) {
                const { kind, text, line } = tokens.take();
                nodes.push(kind === 'text' ? { kind, text, line } : this.action());
            }
            return nodes;
        });
    }
    action() {
        const { tokens } = this;
        const { text: kind, line } = tokens.peek();
        switch (kind) {
            case 'if':
            case 'with':
            case 'range':
                tokens.take();
                return tokens.nested(() => this.scope.within(() => this.block(kind, line)));
            case 'break':
            case 'continue':
                if (this.loops === 0)
                    throw tokens.unexpected(tokens.peek(), 'Use it only inside a range.');
                tokens.take();
                tokens.close();
                return { kind };
            case 'define':
            case 'template':
            case 'block':
                throw tokens.place.error(`"${kind}" is not supported. Write the text out where it is used.`, line);
            default:
                return { kind: 'action', pipeline: this.pipeline() };
        }
    }
    block(kind, line) {
        const { tokens } = this;
        const first = this.branch(kind === 'range');
        const branches = [first];
        let otherwise;
        while (!otherwise && this.enter('else')) {
            if (kind !== 'range' && tokens.accept(kind))
                branches.push(this.branch(false));
            else {
                tokens.close();
                otherwise = this.body();
            }
        }
        if (this.isAt('else'))
            throw tokens.unexpected(tokens.peek(1), `This ${kind} has had its last else. Remove one.`);
        if (!this.enter('end'))
            throw tokens.place.error(`This ${kind} is not closed. Add {{end}}.`, line);
        tokens.close();
        otherwise ??= [];
        return kind === 'range' ? { kind, ...first, otherwise } : { kind, branches, otherwise };
    }
    branch(loops) {
        const pipeline = this.pipeline(loops);
        if (loops)
            this.loops++;
        const body = this.body();
        if (loops)
            this.loops--;
        return { pipeline, body };
    }
    pipeline(inRange = false) {
        const pipeline = this.pipelines.pipeline(inRange);
        this.tokens.close();
        return pipeline;
    }
    isAt(keyword) {
        return this.tokens.peek().kind === 'open' && this.tokens.peek(1).text === keyword;
    }
    enter(keyword) {
        if (!this.isAt(keyword))
            return false;
        this.tokens.take();
        return this.tokens.accept(keyword);
    }
}

;// CONCATENATED MODULE: ./src/text/template/index.ts




/** `data` is the dot. `names` are the bare placeholders such as `{{version}}`, which work wherever a value does. */
function renderTemplate(template, data, names = {}) {
    const nodes = parse(template.name, template.text, Object.keys(names));
    return new Evaluator(new Reader(template.name), names).render(nodes, data);
}
/** Finds what is wrong whatever the data: syntax, unknown names, undefined variables and argument counts. */
function checkTemplate(template, names = []) {
    parse(template.name, template.text, names);
}


/***/ })

};
