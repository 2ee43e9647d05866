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

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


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
            description: 'A chat webhook that is told of requests, reminders, escalations and decisions.',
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
        jira_base_url: { description: 'The address of Jira. Alone, it turns issue keys into links.' },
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
    report: [...APPROVAL, 'issue_number', 'stage', 'outcome', 'deployment_environment_url'],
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
// EXTERNAL MODULE: ./src/actions/step.ts + 2 modules
var step = __nccwpck_require__(7002);
;// CONCATENATED MODULE: ./src/actions/perform.ts






/** Each action is loaded only when it runs, since a step pays for all the code that it loads. */
const perform_ACTIONS = {
    request: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(920), __nccwpck_require__.e(691), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(836), __nccwpck_require__.e(494)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5494))).request,
    'process-comment': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(754)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9754))).processComment,
    check: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(191)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4429))).check,
    'close-issue': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(390)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6390))).closeIssue,
    trade: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(15)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9015))).trade,
    'process-sub-issue-close': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(390)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6390))).closeIssue,
    report: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(361)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1361))).report,
    sweep: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(920), __nccwpck_require__.e(703), __nccwpck_require__.e(660), __nccwpck_require__.e(798), __nccwpck_require__.e(863)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4863))).sweep,
    'parse-form': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(215), __nccwpck_require__.e(429)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6252))).parseForm,
    command: async () => (await __nccwpck_require__.e(/* import() */ 389).then(__nccwpck_require__.bind(__nccwpck_require__, 7389))).command,
    store: async () => (await __nccwpck_require__.e(/* import() */ 722).then(__nccwpck_require__.bind(__nccwpck_require__, 722))).store,
    'sync-record': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(691), __nccwpck_require__.e(623), __nccwpck_require__.e(703), __nccwpck_require__.e(215), __nccwpck_require__.e(322)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6322))).syncRecord,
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

/***/ 7002:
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
// EXTERNAL MODULE: ./src/github/client.ts + 4 modules
var client = __nccwpck_require__(4094);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __nccwpck_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __nccwpck_require__(1422);
;// CONCATENATED MODULE: ./src/github/app.ts





/** A client that acts as the App's installation on a repository. Its token is minted on first use and renewed. */
function asApp(connection, app, repo, mask) {
    const asItself = new client/* GitHub */.g({ ...connection, token: () => jwtOf(app, mask) });
    let installation;
    let minted;
    async function token() {
        if (minted && Date.parse(minted.expires_at) - connection.clock.now() > 5 * time/* MINUTE */.pY)
            return minted.token;
        const call = { to: `get a token for App ${app.id} (check app_id and app_private_key)`, idempotent: true };
        installation ??= await asItself
            .rest('GET /repos/{owner}/{repo}/installation', { ...repo }, call)
            .then(({ id }) => id, (error) => {
            if (!(0,errors/* hasStatus */.Ro)(error, 404))
                throw error;
            throw new failure/* Failure */.H('missing_permission', `App ${app.id} is not installed on ${(0,graphql/* fullName */.fq)(repo)}. Install it there.`);
        });
        const route = 'POST /app/installations/{installation}/access_tokens';
        minted = await asItself.rest(route, { installation }, call);
        mask(minted.token);
        return minted.token;
    }
    return new client/* GitHub */.g({ ...connection, token });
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
    skew = 0;
    constructor(sleep) {
        this.sleep = sleep;
    }
    /** As of the last reply, plus the time since. It is the runner's time until the first reply. */
    now() {
        return Date.now() + this.skew;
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
    const github = new client/* GitHub */.g(connection);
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
        using: (token) => new client/* GitHub */.g({ ...connection, token: () => token }),
        trust: (viewer) => (0,trust/* trustOf */.A)(viewer, inputs.list('trusted_authors'), keys),
    };
}


/***/ }),

/***/ 4094:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  g: () => (/* binding */ GitHub),
  J: () => (/* binding */ backoff)
});

// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __nccwpck_require__(1697);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __nccwpck_require__(7466);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __nccwpck_require__(3116);
;// CONCATENATED MODULE: ./src/github/closers.ts

const hidesCloser = (error) => error.path?.at(-1) === 'closer' && (0,github_errors/* statusOf */.c2)(error) === 403;
/**
 * The token may not be allowed to read the pull request, commit or project that closed an issue. Docket needs to know
 * only that there is one, which the refusal shows, so the error is replaced by an empty `closer`.
 */
function withHiddenClosers({ data, errors }) {
    for (const { path = [] } of errors.filter(hidesCloser)) {
        const event = path.slice(0, -1).reduce((node, step) => node?.[step], data);
        if (event)
            event.closer = {};
    }
    return { data, errors: errors.filter((error) => !hidesCloser(error)) };
}

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __nccwpck_require__(4942);
;// CONCATENATED MODULE: ./src/github/network.ts




const TIMEOUT = time/* MINUTE */.pY;
const REDIRECTS = new Set([301, 302, 307, 308]);
const MAX_REDIRECTS = 5;
/**
 * Node's own `fetch` takes longer to load than Node takes to start, so requests go by `node:http`, and through
 * the runner's proxy if it has one. An answer that is late or breaks off is an error.
 */
async function overNetwork(address, request, timeout = TIMEOUT) {
    const signal = AbortSignal.timeout(timeout);
    for (let url = new URL(address), redirects = 0;; redirects++) {
        const message = await send(url, request, signal);
        const answer = await read(url, message);
        const { location } = message.headers;
        if (!REDIRECTS.has(answer.status) || location === undefined)
            return answer;
        // A renamed repository redirects. The token never follows to another server.
        const next = new URL(location, url);
        if (next.origin !== url.origin || redirects === MAX_REDIRECTS)
            throw new Error(`it redirects to ${next.origin}${next.pathname}. Check GITHUB_API_URL`);
        url = next;
    }
}
function send(url, { method, headers, body }, signal) {
    const agent = (0,lib/* getProxyUrl */.s_)(url.href) ? new lib/* HttpClient */.Qq().getAgent(url.href) : undefined;
    const length = body !== undefined && { 'content-length': Buffer.byteLength(body) };
    const options = { method, headers: { ...headers, ...length, 'accept-encoding': 'gzip' }, agent, signal };
    return new Promise((resolve, reject) => {
        // A request that still waits for its proxy does not hear the signal.
        signal.addEventListener('abort', () => reject(new Error('no answer came in time')));
        (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(url, options, resolve).on('error', reject).end(body);
    });
}
async function read(url, message) {
    const sent = Buffer.concat(await message.toArray());
    const packed = message.headers['content-encoding'] === 'gzip' && sent.length > 0;
    const bytes = packed ? (await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8522, 23))).gunzipSync(sent) : sent;
    return {
        url: url.href,
        status: message.statusCode ?? 0,
        headers: new Map(Object.entries(message.headers).map(([name, value]) => [name, String(value)])),
        text: () => Promise.resolve(bytes.toString()),
        arrayBuffer: () => Promise.resolve(new Uint8Array(bytes).buffer),
    };
}

;// CONCATENATED MODULE: ./src/github/client.ts





const TRIES = 5;
const LONGEST_PAUSE = 5 * time/* MINUTE */.pY;
/** Loaded on the first request, since many steps make none. */
let library;
/** Requests to GitHub, with its rate limits obeyed and its failures explained. No write is ever sent twice blindly. */
class GitHub {
    connection;
    constructor(connection) {
        this.connection = connection;
    }
    async rest(route, parameters, call) {
        return (await this.send(route, parameters, call)).data;
    }
    /** Fails on any error that `tolerate` does not accept, so that half an answer never passes for a whole. */
    async query(query, variables, call) {
        const answer = await this.graphql(query, variables, { ...call, idempotent: true });
        const fatal = answer.errors.find((error) => !call.tolerate?.(error));
        if (fatal)
            throw (0,github_errors/* explain */.WE)((0,github_errors/* statusOf */.c2)(fatal), fatal.message, call);
        return answer;
    }
    /** Leaves the errors of single fields to the caller, since the other mutations of a request still happen. */
    async graphql(query, variables, call) {
        const route = `POST ${this.connection.graphqlUrl}`;
        const { data } = await this.send(route, { query, variables }, call);
        return withHiddenClosers({ data: data.data, errors: data.errors ?? [] });
    }
    /** For callers that need the status or the headers. A 304 is a reply, not an error. */
    async send(route, parameters, call) {
        const repeatable = call.idempotent ?? route.startsWith('GET ');
        for (let attempt = 1;; attempt++) {
            const reply = await this.exchange(route, parameters, call);
            const fault = faultOf(reply, repeatable);
            if (!fault)
                return reply;
            const error = (0,github_errors/* explain */.WE)(fault.status, fault.message, call);
            const limited = error.reason === 'rate_limited';
            const pause = limited ? this.untilLimitLifts(reply, attempt) : backoff(attempt);
            if (attempt === TRIES || pause > LONGEST_PAUSE || !(limited || (repeatable && (0,github_errors/* isUncertain */.cp)(error))))
                throw error;
            await this.connection.clock.sleep(pause);
        }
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
        const { getOctokit } = await (library ??= __nccwpck_require__.e(/* import() */ 413).then(__nccwpck_require__.bind(__nccwpck_require__, 2413)));
        const { fetch = overNetwork } = this.connection;
        const octokit = getOctokit(await this.connection.token(), {
            baseUrl: this.connection.apiUrl,
            userAgent: 'docket',
        });
        const options = {
            ...parameters,
            headers: { 'x-github-api-version': '2022-11-28', ...headers },
            request: { fetch },
        };
        const reply = (await octokit.request(route, options).catch((error) => {
            return error.response ?? { status: 0, headers: {}, data: (0,failure/* messageOf */.b)(error) };
        }));
        this.connection.clock.observe(reply.headers.date);
        return parsed(reply);
    }
    untilLimitLifts({ headers }, attempt) {
        if (headers['retry-after'])
            return Number(headers['retry-after']) * time/* SECOND */.Z2;
        if (headers['x-ratelimit-remaining'] !== '0')
            return time/* MINUTE */.pY * 2 ** (attempt - 1);
        return Math.max(Number(headers['x-ratelimit-reset']) * time/* SECOND */.Z2 - this.connection.clock.now(), 0) + time/* SECOND */.Z2;
    }
}
/** Octokit hands over as text the JSON that it could not parse: one cut short, or on Node 20 one with a very long string. */
function parsed(reply) {
    const { status, headers, data } = reply;
    if (status !== 200 || typeof data !== 'string' || !headers['content-type']?.startsWith('application/json'))
        return reply;
    try {
        return { ...reply, data: JSON.parse(data) };
    }
    catch {
        return { status: 0, headers, data: 'its answer was cut short' };
    }
}
const backoff = (attempt) => 250 * 2 ** (attempt - 1);
function faultOf({ status, data }, repeatable) {
    const body = typeof data === 'string' ? { message: data.slice(0, 200) } : (data ?? {});
    const errors = Array.isArray(body.errors) ? body.errors : [];
    if (status === 0 || status >= 400) {
        const details = errors.map(({ message, field, code }) => message || `${field ?? ''} ${code ?? ''}`);
        return { status, message: [body.message || 'no reason', ...details].join(': ') };
    }
    // GraphQL reports a refusal of the whole request, and a query that broke half way, with HTTP 200.
    const error = errors.find((error) => !body.data || (repeatable && (0,github_errors/* statusOf */.c2)(error) >= 429));
    return error ? { status: (0,github_errors/* statusOf */.c2)(error), message: error.message } : null;
}


/***/ }),

/***/ 3116:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ advised),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   cp: () => (/* binding */ isUncertain),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1697);

class GitHubError extends _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H {
    status;
    constructor(reason, message, 
    /** The HTTP status, or its equivalent for a GraphQL error. Zero if no answer came. */
    status) {
        super(reason, message);
        this.status = status;
    }
}
/** After such an error a write may or may not have gone through. Look before trying it again. */
const isUncertain = (error) => error instanceof GitHubError && error.reason === 'github_unavailable';
const hasStatus = (error, ...statuses) => error instanceof GitHubError && statuses.includes(error.status);
/** The same refusal, with what to do about it. */
const advised = ({ reason, message, status }, advice) => new GitHubError(reason, `${message} ${advice}`, status);
function explain(status, said, { to, needs }) {
    const error = (reason, advice) => new GitHubError(reason, `Docket could not ${to}. ${advice}`, status);
    const quoted = `GitHub said: ${said.replace(/\.$/, '')}${status ? ` (${status})` : ''}.`;
    if (status === 0)
        return error('github_unavailable', `GitHub could not be reached: ${said}. Re-run the job.`);
    if (status >= 500)
        return error('github_unavailable', `${quoted} Re-run the job.`);
    if (status === 401)
        return error('bad_credentials', `${quoted} The token is wrong or has expired.`);
    if (/issues (are|has been|have been) disabled/i.test(said)) {
        return error('issues_disabled', 'Issues are turned off here. Turn them on under Settings, General, Features.');
    }
    if (status === 429 || /rate limit/i.test(said))
        return error('rate_limited', `${quoted} Re-run the job later.`);
    if (/is locked|commenting is disabled/i.test(said)) {
        return error('issue_locked', `${quoted} Unlock the issue if it is locked, then re-run the job.`);
    }
    if (status === 403 && /not accessible|permission|must have/i.test(said)) {
        const fix = needs
            ? `Add "${needs}" to the job's permissions:, or give that permission to the token.`
            : '';
        return error('missing_permission', `${quoted} ${fix}`.trimEnd());
    }
    return error('github_refused', quoted);
}
const STATUSES = {
    NOT_FOUND: 404,
    FORBIDDEN: 403,
    INSUFFICIENT_SCOPES: 403,
    RATE_LIMITED: 429,
    INTERNAL: 500,
    SERVICE_UNAVAILABLE: 503,
};
/** A GraphQL timeout comes with HTTP 200 and no type. */
const statusOf = ({ type, message }) => STATUSES[type ?? ''] ?? (/^something went wrong/i.test(message) ? 502 : 422);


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
/** Every node of a list, given its first page. A list that cannot be read to its end is an error. */
async function allNodes(first, next) {
    const nodes = [...first.nodes];
    for (let { pageInfo } = first; pageInfo.hasNextPage;) {
        const page = pageInfo.endCursor === null ? null : await next(pageInfo.endCursor);
        if (!page)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('github_unavailable', 'GitHub cut a list short. Re-run the job.');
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

/***/ 9953:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch)
/* harmony export */ });
/**
 * Stands in for `undici` in the bundle, through `paths` in tsconfig.json. The @actions packages import it at
 * once, and it would be two thirds of the code that a step loads. No request uses it: see network.ts.
 */
class ProxyAgent {
    options;
    constructor(options) {
        this.options = options;
    }
}
function fetch() {
    throw new Error('undici is not in the bundle. Give Octokit the fetch of network.ts.');
}


/***/ }),

/***/ 1730:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7170);
/* harmony import */ var _actions_perform_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9321);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6590);





/** GitHub drops a summary of over 1 MiB, and a character can take three bytes. */
const MAX_SUMMARY = 340_000;
const LINGER = 2000;
// The runner sends SIGINT when a job is cancelled, and SIGTERM 7.5 seconds later.
const cancellation = new AbortController();
process.once('SIGINT', () => cancellation.abort());
process.once('SIGTERM', () => cancellation.abort());
/** The runner obeys `::` at the start of a line and `##[` anywhere, and a message may quote people. */
const inert = (message) => `Docket: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(message).replaceAll('##[', '## [')}`;
const result = await (0,_actions_perform_js__WEBPACK_IMPORTED_MODULE_3__/* .perform */ .y)({
    environment: process.env,
    log: { info: (message) => _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq(inert(message)), warning: _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e, mask: _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setSecret */ .Pq },
    sleep: (ms) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(ms, undefined, { signal: cancellation.signal }).catch(() => undefined),
    cancelled: () => cancellation.signal.aborted,
});
for (const [name, value] of Object.entries((0,_actions_perform_js__WEBPACK_IMPORTED_MODULE_3__/* .outputsOf */ .Y)(result)))
    _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH(name, value);
const heading = `**Docket: ${result.status}** (\`${result.reason}\`)`;
const summaryFile = process.env.GITHUB_STEP_SUMMARY;
if (summaryFile)
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(summaryFile, `${heading}\n\n${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .fit */ .Uj)(result.summary, MAX_SUMMARY)}\n`);
if (result.failure === undefined)
    _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq(inert(`${result.status}. ${result.summary.split('\n', 1).join('')}`));
else
    _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setFailed */ .C1(result.failure);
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

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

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

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 7170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  pq: () => (/* binding */ info),
  C1: () => (/* binding */ setFailed),
  uH: () => (/* binding */ setOutput),
  Pq: () => (/* binding */ core_setSecret),
  $e: () => (/* binding */ warning)
});

// UNUSED EXPORTS: ExitCode, addPath, debug, endGroup, error, exportVariable, getBooleanInput, getIDToken, getInput, getMultilineInput, getState, group, isDebug, markdownSummary, notice, platform, saveState, setCommandEcho, startGroup, summary, toPlatformPath, toPosixPath, toWin32Path

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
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
function utils_toCommandProperties(annotationProperties) {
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
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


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
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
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
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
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
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __nccwpck_require__(4942);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = (/* unused pure expression or super */ null && (_summary));
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var io_util_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return io_util_awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec_exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = tr.argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new tr.ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec_exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 4942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient),
  s_: () => (/* binding */ lib_getProxyUrl)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, HttpCodes, MediaTypes, isHttps

// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(770);
// EXTERNAL MODULE: ./src/github/no-undici.ts
var no_undici = __nccwpck_require__(9953);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new no_undici.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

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
