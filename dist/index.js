import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 6982:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ badInput),
/* harmony export */   E3: () => (/* binding */ parseRepo),
/* harmony export */   G0: () => (/* binding */ Inputs)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1697);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(613);
/* harmony import */ var _text_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1290);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7466);




const badInput = (name, problem) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('invalid_input', `The input "${name}" ${problem}`);
/** The step's inputs, each read as its type. An empty input is an unset one. */
class Inputs {
    environment;
    constructor(environment) {
        this.environment = environment;
    }
    /** Untrimmed. */
    raw(name) {
        return this.environment[`INPUT_${name.toUpperCase()}`];
    }
    text(name) {
        return this.raw(name)?.trim() || undefined;
    }
    required(name) {
        const text = this.text(name);
        if (text === undefined)
            throw badInput(name, 'is missing. Add it under "with:".');
        return text;
    }
    list(name) {
        return (0,_text_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .parseList */ .E1)(this.text(name) ?? '');
    }
    /** The lines that are not empty, each trimmed. */
    lines(name) {
        return (this.text(name) ?? '').split('\n').flatMap((line) => line.trim() || []);
    }
    flag(name) {
        return this.parsed(name, 'true or false', _text_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFlag */ .og);
    }
    /** One or more. An issue's number may be written with its `#`. */
    integer(name) {
        return this.parsed(name, 'a whole number above zero', (text) => /^#?0*[1-9]\d{0,8}$/.test(text) ? Number(text.replace('#', '')) : undefined);
    }
    /** In milliseconds. */
    duration(name) {
        return this.parsed(name, _text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .DURATION_HINT */ .Fp, _text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E9);
    }
    repo(name) {
        return this.parsed(name, 'a repository, as owner/name', parseRepo);
    }
    choice(name, options) {
        const text = this.text(name);
        const option = options.find((candidate) => candidate === text?.toLowerCase());
        if (text !== undefined && option === undefined)
            throw badInput(name, `cannot be "${text}". ${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(text, options)}`);
        return option;
    }
    parsed(name, expected, parse) {
        const text = this.text(name);
        const value = text === undefined ? undefined : parse(text);
        if (text !== undefined && value === undefined)
            throw badInput(name, `must be ${expected}, not "${text}".`);
        return value;
    }
}
function parseRepo(text) {
    const [, owner, repo] = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text) ?? [];
    return owner && repo ? { owner, repo } : undefined;
}


/***/ }),

/***/ 9321:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ outputsOf),
  y: () => (/* binding */ perform)
});

// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __nccwpck_require__(6590);
;// CONCATENATED MODULE: ./src/contract/approvals.ts
const approvals = {
    title: 'Approvals',
    actions: {
        request: 'Opens an approval request. With `wait: true` it also waits for the decision.',
        'process-comment': "Works through a request's thread, and reports the decision if this run makes it.",
        check: 'Says where a request stands, or waits for it.',
        'close-issue': 'Handles the closing or reopening of a request, and the closing of a pull request that made one.',
    },
    inputs: {
        workflow: {
            description: 'A workflow of the policy file. Unset, `request` picks by `trigger`, or takes the only one. Like `environment`, `key` and `vars`, it keeps any other step to the requests that match.',
        },
        version: { description: 'The version to approve and to tag.' },
        environment: { description: 'The environment that the request is for.' },
        sha: { description: "The commit to approve. Unset, the run's commit; on a pull request, its head." },
        title: { description: "The issue's title, in place of the policy file's." },
        body: { description: 'Markdown to show in the issue, such as a plan.' },
        body_file: { description: 'A file in the workspace to show in the issue, in place of `body`.' },
        labels: { description: 'More labels for the issue, separated by commas or lines.' },
        vars: { description: 'A YAML or JSON map, for `.Vars` in templates and for `trigger`.' },
        key: {
            description: 'Names a request among others of its workflow and environment. In a reusable workflow, give each call its own, or a re-run asks again.',
        },
        requester: {
            description: "The person behind a bot's run. They may not approve, and it changes nothing else.",
        },
        approvers: {
            description: 'Logins and teams who may approve, separated by commas or lines. No policy file is then read.',
        },
        min_approvals: { description: 'How many of `approvers` must approve. All of them if unset.' },
        wait: { description: 'If true, wait for the decision.' },
        timeout: {
            description: 'How long to wait, such as `1h30m`. Unset, `defaults.timeout`, which is 72h by default.',
        },
        poll_interval: { description: 'How often to look while waiting. 10s if unset.' },
        fail_unless_approved: {
            description: 'If true, any result but `approved` fails the step. On by default only for `request` with `wait`.',
        },
        issue_action: { description: "For `close-issue`: `closed` or `reopened`. The event's if unset." },
    },
    outputs: {
        state: 'Where the request stands: `pending`, `approved`, `denied`, `cancelled`, `expired` or `superseded`. Deploy on `status`, not on this.',
        approvers: 'Who approved, separated by commas.',
        denier: 'Who denied.',
        satisfied_group: 'The policy that was met. Inline approvers are `custom`.',
        tag: 'The tag of the approved commit.',
        tag_deleted: 'The tag that `on_closed` deleted.',
        workflow: "The request's workflow.",
        version: "The request's version, or the one that Docket chose for its tag.",
        environment: "The request's environment.",
        sha: 'The commit that was requested.',
        requester: 'Who made the request.',
        vars: "The request's `vars`, as JSON.",
        decisions: 'A JSON array of what this run decided, with people, times and notes.',
    },
    statuses: {
        pending: 'The request is not decided.',
        approved: 'The request is approved. Only `check`, the run that decided, and its re-runs say so.',
        denied: 'An approver denied the request.',
        cancelled: 'The request was withdrawn.',
        timeout: 'The wait ended without a decision.',
        tag_deleted: '`on_closed` deleted the tag.',
    },
    reasons: {
        requested: 'The issue was opened.',
        awaiting_votes: 'The policy is not met yet.',
        awaiting_revote: "Someone's comment was deleted or changed, so the request waits for their new vote.",
        vote_counted: 'The comment is a vote, and more are needed.',
        vote_revoked: 'The comment withdrew an approval.',
        not_eligible: 'The commenter is not an approver.',
        self_approval: 'The requester may not approve, nor someone who re-ran the request or for whom a bot made it.',
        edited_comment: 'An edited comment is not a vote.',
        unclear_vote: 'The comment is nearly a vote.',
        cannot_cancel: 'Only the requester or an approver may cancel.',
        policy_met: 'The votes meet the policy.',
        denied_by_approver: 'An approver denied.',
        cancelled_by_comment: 'Someone said `/cancel`.',
        cancelled_by_close: 'Someone entitled to closed the pending request.',
        pull_request_closed: 'The pull request that made the request was closed without being merged.',
        job_cancelled: 'The waiting job was cancelled.',
        duplicate_request: 'Another issue holds the same request.',
        timed_out: '`timeout` passed.',
        token_expiring: "The wait ended because the job's token is about to.",
        not_a_request: 'The issue is not an approval request.',
        already_decided: 'The request was decided earlier.',
        reported_elsewhere: 'Another run reports the decision.',
        not_carried_out: 'The request has its votes, but no run has finished recording it and making its effects.',
        close_undone: 'The issue was reopened, because that person may not close it.',
        closed_after_decision: '`on_closed` ran.',
        unmeetable_policy: 'No set of votes could meet the policy.',
        invalid_version: 'The version is missing or does not fit `semver`.',
        unknown_commit: 'The repository has no such commit.',
        tag_conflict: 'The tag exists on another commit.',
    },
};

;// CONCATENATED MODULE: ./src/contract/commands.ts
const commands = {
    title: 'Commands',
    actions: {
        command: 'Reads a command of your own, such as `/deploy env=prod`, from a comment and checks who gave it.',
    },
    inputs: {
        command: { description: 'The names to answer to, separated by commas or lines.' },
        allowed_contexts: {
            description: 'Where the command may be given: any of `issue`, `pull_request` and `discussion`. All if unset.',
        },
        permission: {
            description: 'The least role that may give the command: `read`, `triage`, `write`, `maintain` or `admin`, or `none` for anyone. `write` if unset.',
        },
    },
    outputs: {
        continue: '`true` if the comment is the command and may be carried out, else `false`.',
        command: "The command's name, as the input spells it.",
        params: "The command's `key=value` pairs, as a JSON object.",
        args: "The command's other words, as a JSON array.",
        number: 'The issue, pull request or discussion that the comment is on.',
        context: '`issue`, `pull_request` or `discussion`.',
        comment_id: "The comment's id.",
        actor: 'Who wrote the comment.',
        sha: "For `command`, the pull request's head, if the commenter can be shown to have meant it.",
    },
    statuses: {
        accepted: 'The command may be carried out.',
        refused: 'The command may not be carried out, and a reply says why. The step still succeeds.',
    },
    reasons: {
        command_given: 'The comment is the command, from someone who may give it.',
        head_unverified: 'The command stands, but nothing shows when the head was pushed, so `sha` is empty.',
        not_a_command: 'The comment is not this command.',
        other_context: '`allowed_contexts` leaves out the place of the comment.',
        bot_comment: 'A bot gives no command.',
        comment_changed: 'Editing or deleting a comment gives no command.',
        malformed_command: "The command's parameters cannot be read.",
        not_permitted: "The commenter's role is below `permission`.",
        head_moved: 'The pull request was pushed to after the comment was written.',
    },
};

;// CONCATENATED MODULE: ./src/contract/forms.ts
const forms_forms = {
    title: 'Forms',
    actions: {
        'parse-form': "Reads an issue form's answers. It can also validate them, reply and add labels.",
    },
    inputs: {
        issue_body: { description: "The text to parse. Unset, the issue's body." },
        form: {
            description: 'An issue form, as a file name in `.github/ISSUE_TEMPLATE/` or a path. Unset, the one that the body was written from.',
        },
        validate: {
            description: 'If true, check the answers against the form and `.github/validator/config.yml`.',
        },
        add_comment: {
            description: 'If true, validate and keep one comment on the issue that gives the result.',
        },
        add_labels: { description: 'If true, keep labels in step with the answers.' },
        label_fields: {
            description: 'The dropdowns whose options become labels when there is no `.github/advanced-issue-labeler.yml`, separated by commas or lines.',
        },
        'github-token': { description: 'The token that validator scripts read. Unset, `token`.', secret: true },
        api_url: { description: "The API address that validator scripts read. Unset, the run's." },
    },
    outputs: {
        json: "The answers as JSON, in the form's order. Each is also an output of its own, `parsed_<key>`.",
        form: "The form's file name. Empty if the body was read by its headings alone.",
        result: 'Of validation: `success` or `failure`.',
        errors: 'What validation found, as a JSON array of text. Empty on success.',
        labels: 'The labels that the issue has for its answers, as a JSON array.',
    },
    statuses: {
        parsed: 'The body was read, and not validated.',
        valid: 'The answers passed validation.',
        invalid: 'The answers did not pass. The step still succeeds.',
    },
    reasons: {
        form_read: 'The body was read by its form.',
        no_form: 'No form fits the body, so it was read by its headings.',
        invalid_answers: '`errors` lists what to change.',
        validator_failed: 'A validator script threw, exited or could not be loaded.',
        validator_timeout: 'A validator script or pattern did not finish in time.',
    },
};

;// CONCATENATED MODULE: ./src/contract/guards.ts
const guards = {
    title: 'Guards and hand-off',
    actions: {
        sweep: 'Moves every open request along: timers, windows, expiry, reminders and dropped votes.',
    },
    inputs: {
        notify_url: {
            description: 'A webhook of Slack, Teams, Discord, Google Chat or another chat, which is told of requests, reminders, escalations, decisions and deploys.',
            secret: true,
        },
    },
    outputs: {},
    statuses: {
        expired: '`expires_after` passed.',
        superseded: 'A newer request took its place.',
        swept: '`sweep` went through the open requests. What it decided is in `decisions`.',
    },
    reasons: {
        requester_not_allowed: 'The requester is not among `requesters`.',
        branch_not_allowed: 'The commit is not from one of `branches`.',
        wrote_commits: "The voter wrote some of the release's commits, and `exclude_authors` is on.",
        unconfirmed: 'The approval lacks the `confirm` phrase.',
        cannot_override: 'The commenter is not among `override`.',
        override_needs_reason: '`/override` came without a reason.',
        request_expired: '`expires_after` passed.',
        superseded_by_request: 'A newer request took its place.',
        request_mismatch: 'The request is not the one that the inputs name, so it is left to the step that names it.',
        no_matching_request: 'No request is for the `sha` given, and the rest.',
        promotion_refused: 'A file or a key that `promote` names is missing, or cannot be set.',
        decided_some: 'The sweep decided at least one request or stage.',
        decided_none: 'The sweep decided nothing.',
    },
};

;// CONCATENATED MODULE: ./src/contract/markets.ts
const markets = {
    title: 'Prediction markets',
    actions: {
        trade: 'Carries out every market command not yet handled, and resolves the markets that are due.',
    },
    inputs: {},
    outputs: {
        market_issue: 'The market that the comment was about, or else the last that the run changed.',
        price_yes: "That market's price of YES, from 0 to 1. For a resolved market, its last price.",
        cost: 'The credits that the order in the comment cost. Negative for a sale.',
        shares: 'The shares that the order bought or sold.',
        balance: "The commenter's credits, after their order.",
        markets_json: 'The open markets as JSON, least likely first. Each has `market_issue`, `url`, `target_type`, `target`, `deadline`, `price_yes`, `volume` and `holders`.',
    },
    statuses: {
        created: 'A market was opened.',
        traded: 'An order was filled.',
        answered: 'A question was answered.',
        refused: 'The command was not carried out, and `reason` says why.',
        resolved: 'A market was paid out or voided.',
    },
    reasons: {
        market_opened: 'The market is open for orders.',
        bought: 'The order bought shares.',
        sold: 'The order sold shares.',
        balance: 'The comment asked for `/balance`.',
        leaderboard: 'The comment asked for `/leaderboard`.',
        help: 'The comment asked for `/help`.',
        resolved_yes: 'The target was done by the deadline.',
        resolved_no: 'The deadline passed first.',
        voided: 'The market was voided, and its traders refunded.',
        no_command: 'The comment gives no market command.',
        nothing_due: 'No command was waiting, and no market was due.',
        already_handled: 'An earlier run dealt with the comment, or it was deleted before any did.',
        order_waiting: 'The command waits for an earlier one that GitHub does not list yet. A later run takes it.',
        malformed_command: 'The command could not be read.',
        edited_command: 'The comment was edited before its command was carried out.',
        not_collaborator: 'The commenter is not a collaborator.',
        not_maintainer: 'Only a maintainer or an admin may void a market.',
        invalid_deadline: 'The deadline is past, ambiguous or not a date.',
        target_not_found: 'The target does not exist, or the token cannot read it.',
        target_done: 'The target is already closed, merged or published.',
        duplicate_market: 'An open market has the same target and deadline.',
        not_a_market: 'The order is not on a market issue.',
        market_closed: 'The order was written after the target was done, the deadline or a void.',
        order_too_large: 'The order is for more than `max_shares`.',
        order_too_small: 'The order comes to less than 0.01 shares.',
        price_limit: "The price would pass the order's `limit`.",
        insufficient_credits: 'The order costs more than the balance.',
        insufficient_shares: 'The person holds fewer shares than they would sell.',
        too_many_trades: 'The person has reached `trades_per_minute`.',
        position_limit: 'The position would pass `max_position`.',
        insider_barred: "The target's author and assignees may not buy NO.",
        ledger_full: 'The ledger has no room for another position or market.',
    },
};

;// CONCATENATED MODULE: ./src/contract/pipelines.ts
const pipelines = {
    title: 'Pipelines, releases and deployments',
    actions: {
        report: 'Tells a request and its deployment how the real deploy went.',
        'process-sub-issue-close': 'Another name for `close-issue`.',
    },
    inputs: {
        stage: { description: "The pipeline's stage that `check` asks about, or that `report` speaks of." },
        outcome: { description: 'How the deploy went, as `job.status`: `success`, `failure` or `cancelled`.' },
        previous_tag: {
            description: 'Where the release starts. Unset, the highest version of the same series below this one.',
        },
        create_deployment: {
            description: '`true` makes the GitHub deployment at request time, and `false` makes none. Unset, one is made on approval if an environment is named.',
        },
        deployment_environment: { description: "The deployment's environment, in place of `environment`." },
        deployment_environment_url: { description: 'The address of the deployed environment.' },
        track_pending_run: {
            description: 'If true, the request remembers that its run waits on a native environment.',
        },
        approve_environment_deployment: {
            description: 'If true, the decision releases or rejects that run. On by default when `environment_approval_token` is given.',
        },
        environment_approval_token: {
            description: "The personal token of one of that environment's required reviewers.",
            secret: true,
        },
        jira_base_url: {
            description: 'The address of Jira: its site, or for Jira Cloud its gateway. Alone, it turns issue keys into links.',
        },
        jira_user_email: { description: 'The account of `jira_api_token` on Jira Cloud. Unset for Data Center.' },
        jira_api_token: {
            description: 'An API token for Jira Cloud, or a personal access token for Data Center.',
            secret: true,
        },
        jira_projects: { description: 'The only project keys to look for, separated by commas or lines.' },
        jira_update_fix_version: { description: 'If false, an approval sets no Fix Version.' },
        include_jira_issues: { description: "If false, the issue does not list the release's Jira issues." },
        event_action: { description: 'Another name for `issue_action`.' },
        closed_by: { description: 'Accepted and not read: who closed an issue comes from GitHub.' },
    },
    outputs: {
        stage_name: 'The latest approved stage that this run reports or was asked about.',
        next_stage: 'The stage after it.',
        pipeline_complete: 'Whether that stage is the last.',
        parent_issue_number: "The request's issue, when the event was on one of its sub-issues.",
        message: 'What happened, in a sentence.',
        commits_count: 'How many commits the release holds.',
        release_notes: "The release's pull requests, commits and Jira issues, as Markdown.",
        jira_issues: "The release's Jira keys, separated by commas.",
        jira_issues_json: 'A JSON array of those issues: `key`, `url`, `summary`, `type` and `status`.',
        deployment_id: "The GitHub deployment's id.",
        deployment_url: 'The page that lists it.',
        rollback_sha: 'After a failure: the commit of the last successful deployment to that environment.',
        rollback_version: "That deployment's version.",
        pending_run_id: 'The run that `track_pending_run` remembered.',
        environment_deployment_approved: 'Whether this decision released that run.',
    },
    statuses: { reported: '`report` recorded the outcome.' },
    reasons: {
        stage_approved: 'A stage is approved, and more follow.',
        auto_approved: 'The stage needs no votes.',
        wrong_stage: 'The vote names a stage that is not the open one.',
        unclear_stage: "The vote nearly names a stage's name.",
        out_of_turn: 'The vote came before its stage opened.',
        comment_required: 'This stage takes a comment, not a close alone.',
        unclear_close: 'A close is no vote, because of the comment that came with it.',
        takes_no_votes: 'The open stage is automatic. It can be denied, but not approved or revoked.',
        placeholder: "The next release's issue has no commit yet.",
        not_approved: '`report` was told of a request or stage that is not approved.',
        deploy_succeeded: 'The deploy succeeded.',
        deploy_failed: 'The deploy failed or was cancelled.',
    },
};

;// CONCATENATED MODULE: ./src/contract/records.ts
const records = {
    title: 'Records',
    actions: {
        'sync-record': 'Mirrors issues labelled `record:<type>` into JSON files, and takes submissions from outside.',
    },
    inputs: {
        submission_key: {
            description: 'Verifies the HMAC-SHA256 of a signed submission. Every line verifies, so keys can rotate.',
            secret: true,
        },
    },
    outputs: {
        commit_sha: 'The commit that `sync-record` made.',
        written: 'How many record files the run added or changed.',
        removed: 'How many record files the run deleted.',
        held: 'How many of the issues that the run read wait for approval.',
        invalid: 'How many of the issues that the run read fail their form or schema.',
        receipt: 'For a submission, its receipt as JSON.',
    },
    statuses: {
        synced: 'The run made a commit.',
        unchanged: 'The files were right already.',
    },
    reasons: {
        committed: 'The changes are in `commit_sha`.',
        up_to_date: 'No file had to change.',
        not_a_record: "The event's issue is not a record, and nothing else had changed.",
        invalid_submission: 'The submission has no usable `id`, so it cannot get a receipt.',
        path_taken: 'The target path holds a page that Docket did not write, or the records of another repository.',
        branch_busy: 'The target branch moved before each of many tries to commit.',
    },
};

;// CONCATENATED MODULE: ./src/contract/shared.ts
const shared = {
    title: 'Every action',
    actions: {},
    inputs: {
        action: { description: 'What to do.' },
        token: { description: 'The token for this repository.', default: '${{ github.token }}', secret: true },
        issue_number: { description: "The issue to work on. The event's if unset." },
        config_path: {
            description: 'The config file, read from the default branch. The workspace serves only when that branch has no such file. Unset, it is `.github/approvals.yml`, `markets.yml`, `records.yml` or `store.yml`, by action.',
        },
        config_repo: {
            description: 'A repository (`owner/name`) of shared config. Docket looks there first for `<repo>_approvals.yml`, then `approvals.yml`, and likewise for the other files.',
        },
        signing_key: {
            description: 'Signs state with HMAC-SHA256. The first line signs and every line verifies, so keys can rotate.',
            secret: true,
        },
        trusted_authors: {
            description: "Logins whose state Docket trusts, besides `github-actions[bot]` and the token's own account, separated by commas or lines. An App is `name[bot]`.",
        },
        app_id: {
            description: 'A GitHub App whose token Docket mints to read teams and to reach other repositories.',
        },
        app_private_key: { description: 'The private key of that App, as PEM.', secret: true },
        dry_run: { description: 'If true, print what would be written and write nothing.' },
        matrix: {
            description: 'Tells the legs of a matrix job apart. Leave it unset.',
            default: '${{ toJSON(matrix) }}',
        },
        job: {
            description: "Tells a reusable workflow's job from any other. Leave it unset.",
            default: '${{ toJSON(job) }}',
        },
    },
    outputs: {
        status: 'What this run has to say.',
        reason: 'Why, as a stable code.',
        issue_number: 'The issue that the run worked on.',
        issue_url: "That issue's address.",
    },
    statuses: {
        skipped: "The event was none of this action's business, or this run has nothing to report.",
        error: 'The step failed, and `reason` says how.',
    },
    reasons: {
        other_event: 'The action has nothing to do on this event.',
        dry_run: 'Nothing was written, because of `dry_run`.',
        invalid_input: 'An input is missing or malformed.',
        invalid_config: 'A config file is wrong. The message gives each line.',
        invalid_template: 'A template is wrong. The message gives the line.',
        missing_config: 'A file that Docket needs does not exist.',
        missing_permission: 'The token lacks a permission, which the message names.',
        bad_credentials: 'GitHub refused the token or the App key.',
        issues_disabled: 'Issues are turned off in the repository.',
        issue_not_found: 'No issue has that number.',
        issue_locked: 'The issue is locked or full, so Docket cannot comment.',
        team_unreadable: 'A team does not exist, or the token cannot see it.',
        rate_limited: "GitHub's rate limit did not lift in time.",
        github_unavailable: 'GitHub kept failing, or could not be reached.',
        github_refused: 'GitHub refused a request for a cause that the message quotes.',
        state_unverified: "The issue's state is erased, damaged, wrongly signed or written by an App that is not trusted.",
        state_too_new: 'A later release of Docket wrote the state.',
        limit_exceeded: 'A documented limit was passed.',
        internal_error: 'A fault in Docket.',
    },
};

;// CONCATENATED MODULE: ./src/contract/store.ts
const store = {
    title: 'The object store',
    actions: { store: "Keeps JSON objects in issues, in gh-store's format." },
    inputs: {
        operation: {
            description: 'For `store`: `create`, `get`, `update`, `replace`, `process`, `delete`, `list`, `history`, `alias`, `deduplicate` or `snapshot`.',
        },
        object_id: { description: "The object's id. Letter case is ignored." },
        data: { description: 'JSON for `create`, `update` and `replace`. For `alias`, the id to point at.' },
        path: {
            description: 'The file that `snapshot` writes. `list` and `history` write there in place of `data`.',
        },
    },
    outputs: {
        data: "JSON: the object's value, or what `list`, `history`, `deduplicate` or a whole `process` found.",
        version: "The object's version as gh-store counts it: its comments, plus one.",
    },
    statuses: {
        found: '`data` holds what was asked for.',
        not_found: 'No object has that id. The step fails only if it was to write.',
        created: 'This step made the object.',
        updated: 'The store or the snapshot was changed.',
        unchanged: 'There was nothing to change.',
        deleted: 'The object was archived.',
    },
    reasons: {
        store_read: 'The store was read.',
        store_written: 'The operation was carried out.',
        store_settled: 'Everything was as it should be already.',
        no_such_object: 'The id, or the id that its alias points at, has no object.',
        object_exists: '`create` was given an id that is taken, or `alias` one that points elsewhere.',
        invalid_object: "An object's issue holds something other than JSON.",
        untrusted_object: "An object's issue was opened by someone whose updates do not count.",
        alias_loop: 'Aliases lead in a circle, or through more than five ids.',
    },
};

;// CONCATENATED MODULE: ./src/contract/index.ts









/** Docket's public interface. `action.yml` and `docs/reference.md` are generated from it, and the code is typed by it. */
const contract = [
    shared,
    approvals,
    pipelines,
    guards,
    markets,
    records,
    forms_forms,
    commands,
    store,
];

;// CONCATENATED MODULE: ./src/contract/action-inputs.ts


/** `signing_key` is here although `command` signs nothing, so that one key can be given to every step. */
const EVERY_ACTION = ['action', 'dry_run', 'signing_key'];
/** For an action that has a config file, and keeps state or comments that it must recognize as its own. */
const CONFIGURED = [
    ...EVERY_ACTION,
    'config_path',
    'config_repo',
    'app_id',
    'app_private_key',
    'trusted_authors',
];
/** These say which request a step is about. */
const APPROVAL = [...CONFIGURED, 'workflow', 'environment', 'key', 'vars'];
/** For an action that may carry out a decision, with its effects in chat, in Jira and on a held run. */
const DECIDING = [
    ...APPROVAL,
    'notify_url',
    'jira_base_url',
    'jira_user_email',
    'jira_api_token',
    'jira_update_fix_version',
    'approve_environment_deployment',
    'environment_approval_token',
];
/** Passed on to validator scripts, which also run for a request that is made from an issue form. */
const FOR_SCRIPTS = ['github-token', 'api_url'];
const WAITING = ['wait', 'timeout', 'poll_interval'];
const CLOSING = [
    ...DECIDING,
    'issue_number',
    'fail_unless_approved',
    'issue_action',
    'event_action',
];
/** The inputs that each action reads, besides those that the runner fills in from a default. */
const INPUTS_READ = {
    request: [
        ...DECIDING,
        ...WAITING,
        'requester',
        ...FOR_SCRIPTS,
        'fail_unless_approved',
        'version',
        'sha',
        'title',
        'body',
        'body_file',
        'labels',
        'approvers',
        'min_approvals',
        'previous_tag',
        'create_deployment',
        'deployment_environment',
        'deployment_environment_url',
        'track_pending_run',
        'jira_projects',
        'include_jira_issues',
    ],
    'process-comment': [...DECIDING, 'issue_number', 'fail_unless_approved'],
    check: [...DECIDING, ...WAITING, 'issue_number', 'fail_unless_approved', 'version', 'sha', 'stage'],
    'close-issue': CLOSING,
    'process-sub-issue-close': CLOSING,
    report: [...APPROVAL, 'issue_number', 'stage', 'outcome', 'deployment_environment_url', 'notify_url'],
    sweep: DECIDING,
    trade: CONFIGURED,
    'sync-record': [...CONFIGURED, 'issue_number', 'submission_key'],
    'parse-form': [
        ...CONFIGURED,
        ...FOR_SCRIPTS,
        'issue_number',
        'issue_body',
        'form',
        'validate',
        'add_comment',
        'add_labels',
        'label_fields',
    ],
    command: [...EVERY_ACTION, 'command', 'allowed_contexts', 'permission'],
    store: [...CONFIGURED, 'issue_number', 'operation', 'object_id', 'data', 'path'],
};
/** Inputs that no action reads, and that are accepted without a warning so that existing workflows stay quiet. */
const IGNORED = ['closed_by'];
const ACTIONS = Object.keys(INPUTS_READ);
/** The actions that read an input. One with a default is always set, so it counts as read by them all. */
function actionsReading(input) {
    // If this line does not compile, the input that the error names is missing from INPUTS_READ.
    const name = input;
    if (contract.some((part) => part.inputs[name]?.default !== undefined))
        return ACTIONS;
    return ACTIONS.filter((action) => INPUTS_READ[action].some((each) => each === name));
}
const isReadByAll = (input) => actionsReading(input).length === ACTIONS.length;
/** The warning for a step that gives this input to this action, or undefined if there is nothing to warn of. */
function unreadInputWarning(action, input) {
    const readers = actionsReading(input);
    if (readers.includes(action) || IGNORED.some((each) => each === input))
        return undefined;
    return `The input "${input}" has no effect on ${action}. It is read only by ${(0,markdown/* series */.Ul)(readers, ACTIONS.length)}.`;
}

// EXTERNAL MODULE: ./src/text/failure.ts
var text_failure = __nccwpck_require__(1697);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __nccwpck_require__(6982);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var step = __nccwpck_require__(5999);
;// CONCATENATED MODULE: ./src/actions/perform.ts






/** Each action is loaded only when it runs, since a step pays for all the code that it loads. */
const perform_ACTIONS = {
    request: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(920), __nccwpck_require__.e(691), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(836), __nccwpck_require__.e(494)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5494))).request,
    'process-comment': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(754)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9754))).processComment,
    check: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(191)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4429))).check,
    'close-issue': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(390)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6390))).closeIssue,
    trade: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(332), __nccwpck_require__.e(90), __nccwpck_require__.e(15)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9015))).trade,
    'process-sub-issue-close': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(390)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6390))).closeIssue,
    report: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(361)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1361))).report,
    sweep: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(90), __nccwpck_require__.e(798), __nccwpck_require__.e(863)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4863))).sweep,
    'parse-form': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(215), __nccwpck_require__.e(810)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6252))).parseForm,
    command: async () => (await __nccwpck_require__.e(/* import() */ 389).then(__nccwpck_require__.bind(__nccwpck_require__, 7389))).command,
    store: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(722)]).then(__nccwpck_require__.bind(__nccwpck_require__, 722))).store,
    'sync-record': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(691), __nccwpck_require__.e(623), __nccwpck_require__.e(332), __nccwpck_require__.e(894), __nccwpck_require__.e(215), __nccwpck_require__.e(718)]).then(__nccwpck_require__.bind(__nccwpck_require__, 718))).syncRecord,
};
const NAMES = Object.keys(perform_ACTIONS);
const INPUTS = contract.flatMap((part) => Object.entries(part.inputs));
/** Runs the step that the host's environment describes. Whatever goes wrong comes back as a result. */
async function perform(host) {
    const inputs = new actions_inputs/* Inputs */.G0(host.environment);
    for (const secret of secretsIn(inputs))
        host.log.mask(secret);
    try {
        const name = inputs.choice('action', NAMES);
        if (!name)
            throw (0,actions_inputs/* badInput */.AN)('action', `is missing. Choose from: ${NAMES.join(', ')}.`);
        for (const warning of unreadInputWarnings(name, inputs))
            host.log.warning(warning);
        const action = await perform_ACTIONS[name]();
        return await action((0,step/* stepOf */.c)(host));
    }
    catch (error) {
        const foreseen = error instanceof text_failure/* Failure */.H;
        const stack = error instanceof Error ? error.stack : undefined;
        const failure = foreseen
            ? error.message
            : `Docket has a fault. Please report it. ${stack ?? (0,text_failure/* messageOf */.b)(error)}`;
        const summary = failure.split('\n').map(markdown/* plain */.pj).join('\n\n');
        return { status: 'error', reason: foreseen ? error.reason : 'internal_error', summary, failure };
    }
}
/** The outputs of a result, as the text that a workflow sees. */
function outputsOf({ status, reason, outputs, undeclared }) {
    const all = Object.entries({ ...undeclared, ...outputs, status, reason });
    return Object.fromEntries(all.map(([name, value]) => [name, String(value ?? '')]));
}
/** The runner masks a secret only as a whole, so each line is masked by itself. */
const secretsIn = (inputs) => INPUTS.filter(([, { secret }]) => secret).flatMap(([name]) => inputs.lines(name));
const unreadInputWarnings = (action, inputs) => INPUTS.filter(([name]) => inputs.text(name) !== undefined).flatMap(([name]) => unreadInputWarning(action, name) ?? []);


/***/ }),

/***/ 2074:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ RERUN_SPAN),
/* harmony export */   n: () => (/* binding */ runOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8848);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7466);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6982);





/** GitHub allows a re-run for 30 days, and a run to last for 35. */
const RERUN_SPAN = 36 * _text_time_js__WEBPACK_IMPORTED_MODULE_3__/* .DAY */ .d_;
/** `owner/repo/path@ref` without its ref. */
const fileOf = (workflowRef) => workflowRef.split('@', 1).join('');
function runOf(environment, inputs) {
    const variable = (name, otherwise = '') => environment[`GITHUB_${name}`] || otherwise;
    const repo = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRepo */ .E3)(variable('REPOSITORY'));
    if (!repo)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .H('invalid_input', 'GITHUB_REPOSITORY is not set. Docket runs as a step of a workflow.');
    const serverUrl = variable('SERVER_URL', 'https://github.com');
    const id = variable('RUN_ID', '0');
    const leg = inputs.text('matrix') ?? 'null';
    const jobFile = /"workflow_ref":\s*"([^"]+)"/.exec(inputs.text('job') ?? '')?.[1];
    const eventPath = variable('EVENT_PATH');
    return {
        repo,
        serverUrl,
        id,
        attempt: Number(variable('RUN_ATTEMPT', '1')),
        job: [id, variable('JOB', 'job'), ...(leg === 'null' ? [] : [(0,_state_block_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(leg).slice(0, 12)])].join('/'),
        step: variable('ACTION').replace(/[^\w-]/g, '_'),
        process: Math.random().toString(36).slice(2, 10),
        workflowFile: fileOf(variable('WORKFLOW_REF')).split('/').slice(2).join('/'),
        reusable: jobFile !== undefined && fileOf(jobFile) !== fileOf(variable('WORKFLOW_REF')),
        url: `${serverUrl}/${variable('REPOSITORY')}/actions/runs/${id}`,
        actor: variable('ACTOR'),
        actorId: Number(variable('ACTOR_ID', '0')),
        triggeringActor: variable('TRIGGERING_ACTOR', variable('ACTOR')),
        sha: variable('SHA'),
        branch: variable('HEAD_REF', variable('REF_NAME', variable('REF').replace(/^refs\/\w+\//, ''))),
        onTag: variable('REF').startsWith('refs/tags/'),
        event: variable('EVENT_NAME'),
        payload: eventPath ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(eventPath, 'utf8')) : {},
        workspace: variable('WORKSPACE', '.'),
        selfHosted: environment.RUNNER_ENVIRONMENT === 'self-hosted',
    };
}


/***/ }),

/***/ 5999:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ skipped),
  c: () => (/* binding */ stepOf)
});

// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __nccwpck_require__(1697);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __nccwpck_require__(7466);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __nccwpck_require__(3116);
;// CONCATENATED MODULE: ./src/github/hidden-fields.ts

/**
 * The fields that a token may be refused, and what stands in for each. Of the pull request, commit or project that closed
 * an issue, Docket needs to know only that there is one, which the refusal shows. For the others, null fails closed.
 */
const STAND_INS = new Map([
    ['closer', {}],
    ['deletedCommentAuthor', null],
    ['diff', null],
]);
const isHidden = (error) => STAND_INS.has(error.path?.at(-1)) && (0,github_errors/* statusOf */.c2)(error) === 403;
function withHiddenFields({ data, errors }) {
    for (const { path = [] } of errors.filter(isHidden)) {
        const parent = path.slice(0, -1).reduce((node, step) => node?.[step], data);
        const field = path.at(-1) ?? '';
        if (parent)
            parent[field] = STAND_INS.get(field);
    }
    return { data, errors: errors.filter((error) => !isHidden(error)) };
}

;// CONCATENATED MODULE: ./src/github/refusal.ts


/** The refusal of a request as a whole, if the reply is one. The errors of single fields are left to the caller. */
function refusalOf({ status, headers, data }, call, now) {
    const body = typeof data === 'string' ? { message: data.slice(0, 200) } : (data ?? {});
    const errors = Array.isArray(body.errors) ? body.errors : [];
    if (status === 0 || status >= 400) {
        const details = errors.map(({ message, field, code }) => message || `${field ?? ''} ${code ?? ''}`);
        return (0,github_errors/* explain */.WE)(status, [body.message || 'no reason', ...details].join(': '), call, liftsAt(headers, now));
    }
    // GraphQL reports with HTTP 200 a refusal of the whole request, a query that broke half way, and throttled mutations.
    const remedyOf = (error) => (0,github_errors/* explainField */.CU)(error, call).remedy;
    const allThrottled = errors.every((error) => error.path?.length === 1 && remedyOf(error) === 'wait') &&
        Object.values(body.data ?? {}).every((result) => result === null);
    const error = errors.find((error) => !body.data || allThrottled || (call.idempotent && remedyOf(error) !== 'fail'));
    return error && (0,github_errors/* explain */.WE)((0,github_errors/* statusOf */.c2)(error), error.message, call, liftsAt(headers, now));
}
function liftsAt(headers, now) {
    const [after, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])];
    if (after >= 0)
        return now + after * time/* SECOND */.Z2;
    return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? (reset + 1) * time/* SECOND */.Z2 : undefined;
}

;// CONCATENATED MODULE: ./src/github/client.ts





const TRIES = 5;
const LONGEST_PAUSE = 5 * time/* MINUTE */.pY;
/** Loaded on the first request, since many steps make none. */
let transport;
/** Requests to GitHub, with its rate limits obeyed and its failures explained. No write is ever sent twice blindly. */
class GitHub {
    connection;
    built;
    constructor(connection) {
        this.connection = connection;
    }
    async rest(route, parameters, call) {
        return (await this.send(route, parameters, call)).data;
    }
    /**
     * Fails on any error that `tolerate` does not accept, so that half an answer never passes for a whole.
     * A query that is too heavy is read in halves, which the caller does not see.
     */
    async query(query, variables, call) {
        const send = (part, divisible) => this.graphql(part, variables, { ...call, idempotent: true, divisible });
        const answer = await send(query, true).catch(async (error) => {
            if (!(0,github_errors/* hasRemedy */.F5)(error, 'halve'))
                throw error;
            return (await Promise.all(/* import() */[__nccwpck_require__.e(68), __nccwpck_require__.e(221)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5221))).readInHalves(query, send);
        });
        const fatal = answer.errors.find((error) => !call.tolerate?.(error));
        if (fatal)
            throw (0,github_errors/* explainField */.CU)(fatal, call);
        return answer;
    }
    /** Leaves the errors of single fields to the caller, since the other mutations of a request still happen. */
    async graphql(query, variables, call) {
        const route = `POST ${this.connection.graphqlUrl}`;
        const { data } = await this.send(route, { query, variables }, call);
        return withHiddenFields({ data: data.data, errors: data.errors ?? [] });
    }
    /** For callers that need the status or the headers. A 304 is a reply, not an error. */
    async send(route, parameters, call) {
        const repeatable = call.idempotent ?? route.startsWith('GET ');
        for (let attempt = 1;; attempt++) {
            const reply = await this.exchange(route, parameters, call);
            const refusal = refusalOf(reply, { ...call, idempotent: repeatable }, this.connection.clock.now());
            if (!refusal)
                return reply;
            const error = attempt > 1 ? (0,github_errors/* repeated */.ZD)(refusal) : refusal;
            if (error.remedy === 'halve' && call.divisible)
                throw error;
            if (error.remedy !== 'wait' && !(repeatable && (0,github_errors/* isUncertain */.cp)(error)))
                throw error;
            await this.pause(error, attempt);
        }
    }
    /**
     * Waits after the given try, counted from 1, was refused: until a rate limit lifts, or else for a moment.
     * Throws the refusal if that was the last try, or if the wait would be longer than five minutes.
     */
    async pause(error, attempt) {
        const { clock } = this.connection;
        const limited = error.liftsAt === undefined ? time/* MINUTE */.pY * 2 ** (attempt - 1) : error.liftsAt - clock.now();
        const pause = error.remedy === 'wait' ? Math.ceil(Math.max(limited, 1) / time/* SECOND */.Z2) * time/* SECOND */.Z2 : backoff(attempt);
        if (attempt >= TRIES || pause > LONGEST_PAUSE)
            throw error;
        await clock.sleep(pause);
    }
    /** Makes something once. If it is unclear whether a try went through, `find` looks before the next. */
    async once(make, find) {
        for (let attempt = 1;; attempt++) {
            try {
                return await make();
            }
            catch (error) {
                if (!(0,github_errors/* isUncertain */.cp)(error))
                    throw error;
                await this.connection.clock.sleep(backoff(attempt));
                const found = await find();
                if (found !== undefined)
                    return found;
                if (attempt === TRIES)
                    throw error;
            }
        }
    }
    async exchange(route, parameters, { headers }) {
        const octokit = await this.octokit();
        const options = { ...parameters, headers: { 'x-github-api-version': '2022-11-28', ...headers } };
        const reply = (await octokit.request(route, options).catch((error) => {
            return error.response ?? { status: 0, headers: {}, data: (0,failure/* messageOf */.b)(error) };
        }));
        this.connection.clock.observe(reply.headers.date);
        return parsed(reply);
    }
    async octokit() {
        const { octokitFor } = await (transport ??= Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(845), __nccwpck_require__.e(38)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5038)));
        const { apiUrl, fetch } = this.connection;
        const token = await this.connection.token();
        if (this.built?.token !== token)
            this.built = { token, octokit: octokitFor(token, apiUrl, fetch) };
        return this.built.octokit;
    }
}
/** Octokit hands over as text the JSON that it could not parse: one cut short, or on Node 20 one with a very long string. */
function parsed(reply) {
    const { status, headers, data } = reply;
    if ((status !== 200 && status !== 201) ||
        typeof data !== 'string' ||
        !headers['content-type']?.startsWith('application/json'))
        return reply;
    try {
        return { ...reply, data: JSON.parse(data) };
    }
    catch {
        return { status: 0, headers, data: 'its answer was cut short' };
    }
}
const backoff = (attempt) => 250 * 2 ** (attempt - 1);

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __nccwpck_require__(1422);
;// CONCATENATED MODULE: ./src/github/app.ts





/** A client that acts as the App's installation on a repository. Its token is minted on first use and renewed. */
function asApp(connection, app, repo, mask) {
    const asItself = new GitHub({ ...connection, token: () => jwtOf(app, mask) });
    let installation;
    let minted;
    async function token() {
        if (minted && Date.parse(minted.expires_at) - connection.clock.now() > 5 * time/* MINUTE */.pY)
            return minted.token;
        const call = { to: `get a token for App ${app.id} (check app_id and app_private_key)`, idempotent: true };
        installation ??= await asItself
            .rest('GET /repos/{owner}/{repo}/installation', { ...repo }, call)
            .then(({ id }) => id, (error) => {
            if (!(0,github_errors/* hasStatus */.Ro)(error, 404))
                throw error;
            throw new failure/* Failure */.H('missing_permission', `App ${app.id} is not installed on ${(0,graphql/* fullName */.fq)(repo)}. Install it there.`);
        });
        const route = 'POST /app/installations/{installation}/access_tokens';
        minted = await asItself.rest(route, { installation }, call);
        mask(minted.token);
        return minted.token;
    }
    return new GitHub({ ...connection, token });
}
async function jwtOf({ id, privateKey }, mask) {
    const { default: sign } = await __nccwpck_require__.e(/* import() */ 438).then(__nccwpck_require__.bind(__nccwpck_require__, 2438));
    const { token } = await sign({ id, privateKey }).catch(() => {
        throw new failure/* Failure */.H('bad_credentials', 'app_private_key is not a PEM private key. Give the whole .pem file.');
    });
    mask(token);
    return token;
}

;// CONCATENATED MODULE: ./src/github/clock.ts
/** GitHub's time. Every time in a thread is measured by it, and a runner's own clock may be far off. */
class Clock {
    sleep;
    skew;
    constructor(sleep) {
        this.sleep = sleep;
    }
    /** As of the last reply, plus the time since. It is the runner's time until the first reply. */
    now() {
        return Date.now() + (this.skew ?? 0);
    }
    /** Whether a reply has told it GitHub's time. */
    get isSet() {
        return this.skew !== undefined;
    }
    observe(dateHeader) {
        const date = Date.parse(dateHeader ?? '');
        if (!Number.isNaN(date))
            this.skew = date - Date.now();
    }
}

// EXTERNAL MODULE: ./src/state/trust.ts
var trust = __nccwpck_require__(4715);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __nccwpck_require__(6982);
// EXTERNAL MODULE: ./src/actions/run.ts
var actions_run = __nccwpck_require__(2074);
;// CONCATENATED MODULE: ./src/actions/step.ts







const skipped = (reason, summary, outputs) => ({
    status: 'skipped',
    reason,
    summary,
    outputs,
});
function stepOf({ environment, log, sleep, cancelled, fetch }) {
    const inputs = new actions_inputs/* Inputs */.G0(environment);
    const run = (0,actions_run/* runOf */.n)(environment, inputs);
    const clock = new Clock(sleep);
    const apiUrl = environment.GITHUB_API_URL || 'https://api.github.com';
    const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`;
    const connection = { apiUrl, graphqlUrl, clock, fetch, token: () => inputs.required('token') };
    const github = new GitHub(connection);
    const [id, privateKey] = [inputs.text('app_id'), inputs.text('app_private_key')];
    if (!id !== !privateKey)
        throw (0,actions_inputs/* badInput */.AN)(id ? 'app_private_key' : 'app_id', 'is missing. An App needs its id and its key.');
    const installations = new Map();
    const keys = inputs.lines('signing_key');
    return {
        inputs,
        environment,
        run,
        log,
        clock,
        cancelled,
        github,
        dryRun: inputs.flag('dry_run') ?? false,
        reach(repo) {
            if (!id || !privateKey)
                return github;
            const client = installations.get((0,graphql/* fullName */.fq)(repo)) ??
                asApp(connection, { id, privateKey }, repo, (secret) => log.mask(secret));
            installations.set((0,graphql/* fullName */.fq)(repo), client);
            return client;
        },
        using: (token) => new GitHub({ ...connection, token: () => token }),
        trust: (viewer) => (0,trust/* trustOf */.A)(viewer, inputs.list('trusted_authors'), keys),
    };
}


/***/ }),

/***/ 3116:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ advised),
/* harmony export */   CU: () => (/* binding */ explainField),
/* harmony export */   F5: () => (/* binding */ hasRemedy),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   cp: () => (/* binding */ isUncertain),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7466);


const REMEDIES = { rate_limited: 'wait', github_unavailable: 'look' };
class GitHubError extends _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H {
    status;
    remedy;
    /** When a rate limit lifts, by GitHub's clock. Unset if GitHub did not say. */
    liftsAt;
    constructor(reason, message, 
    /** The HTTP status, or its equivalent for a GraphQL error. Zero if no answer came. */
    status, { remedy, liftsAt } = {}) {
        super(reason, message);
        this.status = status;
        this.remedy = remedy ?? REMEDIES[reason] ?? 'fail';
        this.liftsAt = liftsAt;
    }
}
const hasRemedy = (error, ...remedies) => error instanceof GitHubError && remedies.includes(error.remedy);
/** After such an error a write may or may not have gone through. Look before trying it again. */
const isUncertain = (error) => hasRemedy(error, 'look', 'halve');
/** Only of a final refusal: a rate limit can come as 403 or 422, and says nothing about what was asked for. */
const hasStatus = (error, ...statuses) => hasRemedy(error, 'fail') && statuses.includes(error.status);
/** The same refusal, with what to do about it. */
const advised = (error, advice) => new GitHubError(error.reason, `${error.message} ${advice}`, error.status, error);
/** GitHub also ends a request that runs out of time with a bare 502 or 504, so one that gets two is taken as too heavy. */
const repeated = (error) => error.status === 502 || error.status === 504
    ? new GitHubError(error.reason, error.message, error.status, { remedy: 'halve' })
    : error;
const RATE_LIMIT = /rate limit|submitted too quickly|abuse detection/i;
/** GitHub words this in many ways, and sends it with 200, 422, 502 or 504. */
const TOO_HEAVY = /resource limits|timeout on validation|result of a timeout|request timed out|respond to your request in time|too large to process/i;
/** The one reading of a refusal. `liftsAt` is kept only if it is a rate limit. */
function explain(status, said, { to, needs }, liftsAt) {
    const error = (reason, advice, more = {}) => new GitHubError(reason, `Docket could not ${to}. ${advice}`, status, more);
    const quoted = `GitHub said: ${said.replace(/\.$/, '')}${status ? ` (${status})` : ''}.`;
    if (status === 0)
        return error('github_unavailable', `GitHub could not be reached: ${said}. Re-run the job.`);
    if (status === 413 || TOO_HEAVY.test(said))
        return error('github_unavailable', `${quoted} Re-run the job.`, { remedy: 'halve' });
    if (status >= 500)
        return error('github_unavailable', `${quoted} Re-run the job.`);
    if (status === 401)
        return error('bad_credentials', `${quoted} The token is wrong or has expired.`);
    if (/issues (are|has been|have been) disabled/i.test(said)) {
        return error('issues_disabled', 'Issues are turned off here. Turn them on under Settings, General, Features.');
    }
    if (status === 429 || RATE_LIMIT.test(said)) {
        const when = liftsAt === undefined ? 'later' : `after ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .isoTime */ .Ly)(liftsAt)}`;
        return error('rate_limited', `${quoted} Re-run the job ${when}.`, { liftsAt });
    }
    if (/is locked|commenting is disabled/i.test(said)) {
        return error('issue_locked', `${quoted} Unlock the issue if it is locked, then re-run the job.`);
    }
    if (status === 403 && /not accessible|permission|must have/i.test(said)) {
        const fix = needs
            ? `Add "${needs}" to the job's permissions:, or give that permission to the token.`
            : '';
        return error('missing_permission', `${quoted} ${fix}`.trimEnd());
    }
    if (/doesn't (exist on type|accept argument)/.test(said))
        return error('github_refused', `${quoted} Docket needs github.com, or Enterprise Server 3.20 or later.`);
    return error('github_refused', quoted);
}
const STATUSES = {
    NOT_FOUND: 404,
    FORBIDDEN: 403,
    INSUFFICIENT_SCOPES: 403,
    MAX_NODE_LIMIT_EXCEEDED: 413,
    RESOURCE_LIMITS_EXCEEDED: 413,
    RATE_LIMIT: 429,
    RATE_LIMITED: 429,
    INTERNAL: 500,
    SERVICE_UNAVAILABLE: 503,
};
/** A GraphQL timeout comes with HTTP 200 and no type. */
const statusOf = ({ type, message }) => STATUSES[type ?? ''] ?? (/^something went wrong/i.test(message) ? 502 : 422);
/** The error of one field, or of a whole GraphQL request, as `explain` reads it. */
const explainField = (error, purpose) => explain(statusOf(error), error.message, purpose);


/***/ }),

/***/ 1422:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ allNodes),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   Pl: () => (/* binding */ after),
/* harmony export */   Re: () => (/* binding */ personOf),
/* harmony export */   US: () => (/* binding */ isForbidden),
/* harmony export */   VN: () => (/* binding */ chunks),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   W1: () => (/* binding */ ACTOR),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   mX: () => (/* binding */ notFound),
/* harmony export */   nW: () => (/* binding */ PAGE_INFO),
/* harmony export */   zg: () => (/* binding */ isMissingOrForbidden)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1697);

const fullName = ({ owner, repo }) => `${owner}/${repo}`;
/** A string as a GraphQL literal, for aliased fields that one variable each would only clutter. */
const literal = (text) => JSON.stringify(text);
const repository = ({ owner, repo }, fields) => `repository(owner: ${literal(owner)}, name: ${literal(repo)}) { ${fields} }`;
const ACTOR = '{ __typename login ... on User { databaseId } ... on Bot { databaseId } }';
/** GraphQL leaves `[bot]` off an App's login, so that an App could pass for the person of that name. */
function personOf(actor) {
    if (!actor?.databaseId)
        return null;
    const suffix = actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? '[bot]' : '';
    return { login: actor.login + suffix, id: actor.databaseId };
}
const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const cutShort = () => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('github_unavailable', 'GitHub cut a list short. Re-run the job.');
/** Every node of a list, given its first page. A list that cannot be read to its end is an error. */
async function allNodes(first, next) {
    const nodes = [...first.nodes];
    for (let { pageInfo } = first; pageInfo.hasNextPage;) {
        const page = pageInfo.endCursor === null ? null : await next(pageInfo.endCursor);
        if (!page)
            throw cutShort();
        nodes.push(...page.nodes);
        ({ pageInfo } = page);
    }
    return nodes;
}
const after = (cursor) => cursor ? `, after: ${literal(cursor)}` : '';
const notFound = (error) => error.type === 'NOT_FOUND';
const isForbidden = (error) => error.type === 'FORBIDDEN';
/** Of one among several things asked of a repository: it is not there, or the token may not see it. */
const isMissingOrForbidden = (error) => error.path?.length === 2 && (notFound(error) || isForbidden(error));
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}


/***/ }),

/***/ 1730:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _node_modules_actions_core_lib_command_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9635);
/* harmony import */ var _node_modules_actions_core_lib_file_command_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7063);
/* harmony import */ var _actions_perform_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9321);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6590);


// The entry point of @actions/core loads an HTTP client, which takes longer than most steps that make no request.




/** GitHub drops a summary of over 1 MiB, and a character can take three bytes. */
const MAX_SUMMARY = 340_000;
const LINGER = 2000;
// The runner sends SIGINT when a job is cancelled, and SIGTERM 7.5 seconds later.
const cancellation = new AbortController();
process.once('SIGINT', () => cancellation.abort());
process.once('SIGTERM', () => cancellation.abort());
/** The runner obeys `::` at the start of a line and `##[` anywhere, and a message may quote people. */
const inert = (message) => `Docket: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(message).replaceAll('##[', '## [')}`;
const info = (message) => void process.stdout.write(`${inert(message)}\n`);
const result = await (0,_actions_perform_js__WEBPACK_IMPORTED_MODULE_4__/* .perform */ .y)({
    environment: process.env,
    log: { info, warning: (message) => (0,_node_modules_actions_core_lib_command_js__WEBPACK_IMPORTED_MODULE_2__/* .issue */ .s)('warning', message), mask: (secret) => (0,_node_modules_actions_core_lib_command_js__WEBPACK_IMPORTED_MODULE_2__/* .issue */ .s)('add-mask', secret) },
    sleep: (ms) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(ms, undefined, { signal: cancellation.signal }).catch(() => undefined),
    cancelled: () => cancellation.signal.aborted,
});
for (const [name, value] of Object.entries((0,_actions_perform_js__WEBPACK_IMPORTED_MODULE_4__/* .outputsOf */ .Y)(result))) {
    if (process.env.GITHUB_OUTPUT)
        (0,_node_modules_actions_core_lib_file_command_js__WEBPACK_IMPORTED_MODULE_3__/* .issueFileCommand */ .n)('OUTPUT', (0,_node_modules_actions_core_lib_file_command_js__WEBPACK_IMPORTED_MODULE_3__/* .prepareKeyValueMessage */ .v)(name, value));
    else
        (0,_node_modules_actions_core_lib_command_js__WEBPACK_IMPORTED_MODULE_2__/* .issueCommand */ .L)('set-output', { name }, value);
}
const heading = `**Docket: ${result.status}** (\`${result.reason}\`)`;
const summaryFile = process.env.GITHUB_STEP_SUMMARY;
if (summaryFile)
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(summaryFile, `${heading}\n\n${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .fit */ .Uj)(result.summary, MAX_SUMMARY)}\n`);
if (result.failure === undefined)
    info(`${result.status}. ${result.summary.split('\n', 1).join('')}`);
else {
    (0,_node_modules_actions_core_lib_command_js__WEBPACK_IMPORTED_MODULE_2__/* .issue */ .s)('error', result.failure);
    process.exitCode = 1;
}
// A proxy or a webhook that never answered may still hold its connection open.
void (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(LINGER, undefined, { ref: false }).then(() => process.exit());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 8848:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ withoutBlock),
/* harmony export */   Gr: () => (/* binding */ readBlock),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   kz: () => (/* binding */ claimedKind),
/* harmony export */   nl: () => (/* binding */ writeBlock),
/* harmony export */   su: () => (/* binding */ withBlock),
/* harmony export */   yC: () => (/* binding */ blockLine)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6590);



const OPEN = '<!-- docket:state ';
const CLOSE = ' -->';
const isBlock = (line) => line.startsWith(OPEN);
/** The block's line in a body, if it has one. */
const blockLine = (body) => body.split('\n').findLast(isBlock)?.trimEnd();
const withoutBlock = (body) => body
    .split('\n')
    .filter((line) => !isBlock(line))
    .join('\n')
    .trimEnd();
/** The text with its block. The text is cut if the two would not fit; the block never is. */
function withBlock(text, line) {
    const room = _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_BODY */ ._D - line.length - 3;
    if (room < 0) {
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H('limit_exceeded', `The state takes ${line.length} characters, and an issue holds ${_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_BODY */ ._D}.`);
    }
    return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fit */ .Uj)(withoutBlock(text), room)}\n\n${line}`;
}
function writeBlock(block, keys) {
    // Nothing in the data may end the HTML comment, or be a character that an editor would change.
    const json = JSON.stringify(block).replace(/[<>\u0085\u00A0\u2028\u2029\uFEFF]|(?<=-)-/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `${OPEN}${seal(json, keys[0])} ${json}${CLOSE}`;
}
/** The block on a line, or why it cannot be believed. */
function readBlock(line, keys) {
    const space = line.indexOf(' ', OPEN.length);
    const [given, json] = [line.slice(OPEN.length, space), line.slice(space + 1, -CLOSE.length)];
    const signed = given.startsWith('hmac:');
    if (keys.length === 0 && signed)
        return 'signed';
    if (keys.length === 0 && given !== seal(json))
        return 'damaged';
    if (keys.length > 0 && !signed)
        return 'unsigned';
    if (keys.length > 0 && !keys.some((key) => equal(given, seal(json, key))))
        return 'forged';
    try {
        return JSON.parse(json);
    }
    catch {
        return 'damaged';
    }
}
/** The kind that a line claims to be of. A hint for where to look, never a fact. */
const claimedKind = (line) => /\{"kind":"([\w-]+)"/.exec(line.slice(0, 160))?.[1];
const digest = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 32);
const seal = (json, key) => key === undefined ? `sum:${digest(json)}` : `hmac:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', key).update(json).digest('hex')}`;
function equal(a, b) {
    const [left, right] = [Buffer.from(a), Buffer.from(b)];
    return left.length === right.length && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.timingSafeEqual)(left, right);
}


/***/ }),

/***/ 4715:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ trustOf),
/* harmony export */   i: () => (/* binding */ trusts)
/* harmony export */ });
const trustOf = (viewer, trustedAuthors, keys) => ({
    viewer,
    authors: new Set(['github-actions[bot]', viewer, ...trustedAuthors].map((login) => login.replace(/^@/, '').toLowerCase())),
    keys,
});
const trusts = (trust, person) => person !== null && trust.authors.has(person.login.toLowerCase());


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ withLf),
/* harmony export */   D: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2069);

/** Windows-1252 differs from Latin-1 only at 0x80 to 0x9F, and some Node releases decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const withLf = (text) => text.replace(/\r\n?/g, '\n');
/** The text of a file however it was saved: UTF-8, UTF-16 or Windows-1252, with any mark and line ends. */
function decode(bytes, path = 'file') {
    let text;
    try {
        text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    }
    catch {
        text = mixed(Buffer.from(bytes).toString('latin1'), path);
    }
    return withLf(text.replace(/^(?:\uFEFF|ï»¿)+/, ''));
}
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
/** What Cyrillic, Chinese, Korean or Japanese in an old code page looks like, and no Western text does. */
const OTHER_CODE_PAGE = /[\x80-\x9F\xA1-\xFF]{4}|(?:[\x82\x83][^\n]){2}/;
/** Windows-1252, unless it is mostly UTF-8 with a few such bytes pasted in. Takes one character for each byte. */
function mixed(bytes, path) {
    const single = (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80] ?? char;
    const strays = bytes.replace(UTF8_SEQUENCE, '').match(/[\x80-\xFF]/g)?.length ?? 0;
    if ((bytes.match(UTF8_SEQUENCE)?.length ?? 0) >= strays) {
        return bytes.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\x80-\x9F]`, 'g'), (run) => run.length === 1 ? single(run) : Buffer.from(run, 'latin1').toString());
    }
    const line = bytes.split('\n').findIndex((text) => OTHER_CODE_PAGE.test(text)) + 1;
    if (line === 0)
        return bytes.replace(/[\x80-\x9F]/g, single);
    throw new _file_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidFile */ .E2(path, [
        { line, message: 'This is in a code page that Docket cannot tell. Save the file as UTF-8.' },
    ]);
}
/** By the byte-order mark, else by where the zero byte of a first ASCII character falls, as YAML does. */
function encodingOf([first, second]) {
    if ((first === 0xfe && second === 0xff) || first === 0)
        return 'utf-16be';
    if ((first === 0xff && second === 0xfe) || second === 0)
        return 'utf-16le';
    return 'utf-8';
}


/***/ }),

/***/ 1697:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Failure),
/* harmony export */   b: () => (/* binding */ messageOf)
/* harmony export */ });
/** An error that Docket foresaw. Its message names the cause and the fix, and its reason becomes an output. */
class Failure extends Error {
    reason;
    constructor(reason, message) {
        super(message);
        this.reason = reason;
    }
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));


/***/ }),

/***/ 5889:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ fencedLines),
/* harmony export */   UR: () => (/* binding */ closes),
/* harmony export */   we: () => (/* binding */ markerOf)
/* harmony export */ });
function markerOf(line) {
    const [, run, rest = ''] = /^ {0,3}(`{3,}|~{3,})(.*)$/s.exec(line) ?? [];
    return !run || (run.startsWith('`') && rest.includes('`')) ? undefined : { run, bare: rest.trim() === '' };
}
const closes = (marker, opener) => marker !== undefined && marker.bare && marker.run.startsWith(opener.run);
/** Markdown's lines, each marked as code or not. As on GitHub, a fence left open runs to the end. */
function fencedLines(markdown) {
    let opener;
    return markdown.split('\n').map((text) => {
        const marker = markerOf(text);
        const fence = (opener ?? marker)?.run;
        if (!opener)
            opener = marker;
        else if (closes(marker, opener))
            opener = undefined;
        return { text, fence, open: opener !== undefined };
    });
}


/***/ }),

/***/ 2069:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ InvalidFile),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1697);

const MAX_FILE_BYTES = 1024 * 1024;
const MAX_PROBLEMS_SHOWN = 50;
/** All that is wrong with one file, in the order of its lines. */
class InvalidFile extends _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H {
    path;
    problems;
    constructor(path, problems) {
        const sorted = problems.toSorted((a, b) => a.line - b.line);
        const lines = sorted
            .slice(0, MAX_PROBLEMS_SHOWN)
            .map(({ line, message }) => `${path}:${line}: ${message}`);
        if (sorted.length > lines.length)
            lines.push(`…and ${sorted.length - lines.length} more.`);
        super('invalid_config', lines.join('\n'));
        this.path = path;
        this.problems = sorted;
    }
}
function tooLarge(path, maxBytes = MAX_FILE_BYTES) {
    const message = `The file is over ${maxBytes / MAX_FILE_BYTES} MB, the most that Docket reads. Make it smaller.`;
    return new InvalidFile(path, [{ line: 1, message }]);
}


/***/ }),

/***/ 6590:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ MAX_LABEL),
/* harmony export */   Hg: () => (/* binding */ mermaidText),
/* harmony export */   Og: () => (/* binding */ MAX_TITLE),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   Ul: () => (/* binding */ series),
/* harmony export */   _D: () => (/* binding */ MAX_BODY),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   k_: () => (/* binding */ contained),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   u7: () => (/* binding */ unmarked),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4261);
/* harmony import */ var _fences_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5889);


/** GitHub's limit on a body or a comment. */
const MAX_BODY = 65_536;
const MAX_TITLE = 256;
const MAX_LABEL = 50;
/** A zero-width space, which stops GitHub from reading a mention and Docket from reading a marker. */
const BREAK = '\u200B';
const withoutMentions = (text) => text.replace(/(?<![A-Za-z0-9])@(?=\w)/g, `@${BREAK}`);
const withoutMarkers = (text) => text.replace(/<!--(?=\s?\/?docket)/g, `<!${BREAK}--`);
const withoutEntities = (text) => text.replace(/&(?=#?\w{1,32};)/g, '&amp;');
const oneLine = (text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
/** A person's words as one line of Markdown that shows them and does nothing else. Safe in a table cell. */
const plain = (text) => withoutMentions(withoutEntities(oneLine(text)))
    .replace(/[\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#>+-]/g, '\\$&')
    .replaceAll('<', '&lt;');
/** A line of Docket's own Markdown as the text that it shows. */
const unmarked = (markdown) => oneLine(markdown
    .replace(/\\(\W)|\[([^\]]*)\]\(\S+?\)|\*\*|\u200B/g, (_, escaped, label) => escaped ?? label ?? '')
    .replaceAll('`', ''))
    .replaceAll('&lt;', '<')
    .replaceAll('&amp;', '&');
/** A name as inline code. Safe in a table cell. */
function code(text) {
    const inner = withoutMarkers(oneLine(text)).replace(/\\*\|/g, '\\|');
    const longest = (inner.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const [ticks, pad] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
    return `${ticks}${pad}${inner}${pad}${ticks}`;
}
/** Text as the quoted label of a Mermaid node or title. */
const mermaidText = (text) => `"${oneLine(text).replace(/[^\p{L}\p{N}\p{Extended_Pictographic} .,/-]/gu, (char) => `#${char.codePointAt(0) ?? 32};`)}"`;
/** Takes cells that are Markdown already. */
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const paragraphs = (...parts) => parts.filter(Boolean).join('\n\n');
/** `1234.5678` as `1,234.5678`. */
const grouped = (number) => String(number).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
const count = (amount, noun) => `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;
/** `a, b and c`, or `a, b and 7 more`. */
function series(items, most = 20, conjunction = 'and') {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2
        ? shown.join('')
        : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}
/** At most `limit` characters, ending in an ellipsis if any were dropped. */
const shorten = (text, limit) => text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
/**
 * A person's Markdown, such as a plan. It keeps its formatting, its code and `<details>`, and loses the
 * power to mention, to hide what follows it or to pass for one of Docket's markers.
 */
function contained(markdown) {
    const lines = (0,_fences_js__WEBPACK_IMPORTED_MODULE_1__/* .fencedLines */ .RY)(withoutMarkers((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(markdown)));
    const tamed = (text) => withoutMentions(withoutEntities(text)).replace(/<(?!\/?(?:details|summary)>)(?=[A-Za-z/!?])/g, '&lt;');
    const shown = [];
    let inFence = false;
    let doubtful = false;
    for (const { text, fence, open } of lines) {
        if (fence && !inFence) {
            // At the margin and after a blank line, no list can end a fence early and no HTML can swallow it.
            shown.push(...(shown.at(-1)?.trim() ? [''] : []), text.trimStart());
        }
        else if (fence)
            shown.push(text);
        else if (doubtful || !pairsPlainly(text))
            shown.push(tamed(text));
        else
            shown.push(text.replace(/`[^`]*`|[^`]+/g, (part) => (part.startsWith('`') ? part : tamed(part))));
        doubtful = !fence && !/^[ \t]*$/.test(text) && (doubtful || !pairsPlainly(text));
        inFence = open;
    }
    return [...shown, ...(inFence ? [lines.at(-1)?.fence] : [])].join('\n');
}
/** Whether GitHub is sure to take each pair of backticks for code. If not, it may pair the rest of the paragraph otherwise. */
function pairsPlainly(line) {
    const parts = line.split('`');
    const breaksOut = (part, at) => at % 2 === 1 ? part.includes('|') : part.lastIndexOf('](') > part.lastIndexOf(')');
    return parts.length % 2 === 1 && !/``|\\`|<\/?(?:details|summary)>/.test(line) && !parts.some(breaksOut);
}
/** Markdown cut to `limit` characters, with its fence closed and a count of what is missing. */
function fit(markdown, limit, whereToLook = '') {
    if (markdown.length <= limit)
        return markdown;
    const notice = (dropped) => `*Cut here: ${count(dropped, 'more character')}.${whereToLook}*`;
    for (let room = limit - notice(markdown.length).length - 8; room > 0; room = Math.floor(room / 2)) {
        const lineEnd = markdown.lastIndexOf('\n', room);
        const kept = lineEnd > room / 2 ? markdown.slice(0, lineEnd) : shorten(markdown, room);
        const last = (0,_fences_js__WEBPACK_IMPORTED_MODULE_1__/* .fencedLines */ .RY)(kept).at(-1);
        const cut = `${kept}\n${last?.open && last.fence ? `${last.fence}\n` : ''}\n${notice(markdown.length - kept.length)}`;
        if (cut.length <= limit)
            return cut;
    }
    return '';
}


/***/ }),

/***/ 613:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** The candidate that `name` is most likely a slip for, if any is close. Letter case is ignored. */
function nearest(name, candidates, within = 2) {
    let best;
    let least = Math.min(within, Math.ceil(name.length / 2)) + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - name.length) >= least)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(name.toLowerCase(), candidate.toLowerCase());
        if (edits < least)
            [best, least] = [candidate, edits];
    }
    return best;
}
/** The sentence that follows "no such name": the nearest valid one, else what there is to choose from. */
function suggest(name, candidates) {
    const guess = nearest(name, candidates, 3);
    if (guess !== undefined)
        return `Did you mean "${guess}"?`;
    if (candidates.length === 0)
        return 'None is defined.';
    return `Choose from: ${candidates.slice(0, 30).join(', ')}${candidates.length > 30 ? ', …' : ''}.`;
}


/***/ }),

/***/ 1290:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ parseNumber),
/* harmony export */   E1: () => (/* binding */ parseList),
/* harmony export */   og: () => (/* binding */ parseFlag)
/* harmony export */ });
/** How config files and inputs spell the values that are not text. */
function parseFlag(text) {
    if (/^(true|yes|on|y)$/i.test(text))
        return true;
    return /^(false|no|off|n)$/i.test(text) ? false : undefined;
}
const parseNumber = (text) => /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : undefined;
/** Items split at commas and line ends. */
const parseList = (text) => text
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter((item) => item !== '');


/***/ }),

/***/ 7466:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Fp: () => (/* binding */ DURATION_HINT),
/* harmony export */   GI: () => (/* binding */ readableTime),
/* harmony export */   Ly: () => (/* binding */ isoTime),
/* harmony export */   XL: () => (/* binding */ byTime),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   pY: () => (/* binding */ MINUTE)
/* harmony export */ });
const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const UNITS = {
    ns: 1e-6,
    us: 1e-3,
    µs: 1e-3,
    ms: 1,
    s: SECOND,
    m: MINUTE,
    h: HOUR,
    d: DAY,
    w: 7 * DAY,
};
const PART = /(\d{1,12}(?:\.\d{0,12})?|\.\d{1,12}) ?(ns|us|µs|ms|s|m|h|d|w) ?/giu;
const DURATION_HINT = 'a duration such as 30s, 45m, 1h30m or 3d';
/** Milliseconds in a duration written as Go writes them (`1h30m`), with `d` and `w` added. */
function parseDuration(text) {
    if (text === '0')
        return 0;
    if (text === '' || text.replace(PART, '') !== '')
        return undefined;
    return [...text.matchAll(PART)].reduce((total, [, amount, unit = '']) => total + Number(amount) * (UNITS[unit.toLowerCase()] ?? 0), 0);
}
/** `5400000` as `1h30m`. */
function formatDuration(ms) {
    if (ms < SECOND)
        return `${Math.round(ms)}ms`;
    const seconds = Math.round(ms / SECOND);
    const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount > 0 ? `${amount}${unit}` : ''))
        .join('');
}
/** A time as GitHub writes it: UTC, in whole seconds. Such strings sort as their times do. */
const isoTime = (ms) => `${new Date(ms).toISOString().slice(0, 19)}Z`;
const byTime = (a, b) => (a < b ? -1 : Number(a > b));
/** `2026-03-01T09:30:00Z` as `2026-03-01 09:30 UTC`. */
const readableTime = (iso) => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 6897:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 9635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ issueCommand),
/* harmony export */   s: () => (/* binding */ issue)
/* harmony export */ });
/* harmony import */ var os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(857);
/* harmony import */ var _utils_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4679);


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + os__WEBPACK_IMPORTED_MODULE_0__.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return (0,_utils_js__WEBPACK_IMPORTED_MODULE_1__/* .toCommandValue */ .E)(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return (0,_utils_js__WEBPACK_IMPORTED_MODULE_1__/* .toCommandValue */ .E)(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map

/***/ }),

/***/ 7063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  n: () => (/* binding */ issueFileCommand),
  v: () => (/* binding */ prepareKeyValueMessage)
});

;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/utils.js
var utils = __nccwpck_require__(4679);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${(0,utils/* toCommandValue */.E)(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = (0,utils/* toCommandValue */.E)(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map

/***/ }),

/***/ 4679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ toCommandValue)
/* harmony export */ });
/* unused harmony export toCommandProperties */
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(1730);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
