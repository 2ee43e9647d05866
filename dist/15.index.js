export const id = 15;
export const ids = [15];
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

/***/ 9015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  trade: () => (/* binding */ trade)
});

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/time.ts
var text_time = __webpack_require__(7466);
;// CONCATENATED MODULE: ./src/market/text/names.ts


const LEDGER_TITLE = 'Forecast Ledger';
const LEDGER_LABEL = 'forecast-ledger';
const MARKET_LABEL = 'forecast-market';
const DONE_VERBS = { issue: 'closed', pr: 'merged', milestone: 'closed', release: 'published' };
const targetName = ({ kind, number, name }, quote = markdown/* code */.aY) => name === '' ? `#${number}` : `${kind} ${quote(name)}`;
const questionText = ({ target, date }, quote = markdown/* code */.aY) => `Will ${targetName(target, quote)} be ${DONE_VERBS[target.kind]} by ${date}?`;
function marketTitle(question, targetTitle) {
    const about = question.target.name === '' ? ` (${(0,markdown/* shorten */.ml)((0,markdown/* oneLine */.TN)(targetTitle), 120)})` : '';
    return (0,markdown/* shorten */.ml)(questionText(question, (name) => `"${name}"`) + about, markdown/* MAX_TITLE */.Og);
}
function marketLabels({ target: { kind, number, name }, date }) {
    const target = `target-${kind === 'pr' ? 'issue' : kind}-${number || name.replace(/[^\w./+-]/g, '-')}`;
    return [MARKET_LABEL, target.slice(0, markdown/* MAX_LABEL */.EF), `deadline-${date}`];
}
const timeText = (at) => (0,text_time/* readableTime */.GI)((0,text_time/* isoTime */.Ly)(at * text_time/* SECOND */.Z2));
/** Without the `@`, so that being listed notifies nobody. */
const nameText = (login) => (0,markdown/* plain */.pj)(login);
/** A table of the first `most` rows, with a count of the rest. Nothing, if there are no rows. */
function shortTable(head, rows, most) {
    if (rows.length === 0)
        return '';
    return ((0,markdown/* table */.tp)(head, rows.slice(0, most)) + (rows.length > most ? `\n\n…and ${rows.length - most} more.` : ''));
}

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/github/issue-parts.ts
var issue_parts = __webpack_require__(7423);
// EXTERNAL MODULE: ./src/github/thread-nodes.ts
var thread_nodes = __webpack_require__(3191);
;// CONCATENATED MODULE: ./src/github/market/issues.ts





/** The ways to find the ledger and the market issues. */
const needs = 'issues: read';
/** Each revision can be as long as an issue, so only enough for one race or one person's edit are asked for. */
const LEDGER_FIELDS = (0,thread_nodes/* issueFields */.T3)(4);
/** An issue without its comments. Nothing, if the number is not an issue's. */
const ledgerLookup = (repo, number) => (0,issue_parts/* issueLookup */.qZ)(repo, number, LEDGER_FIELDS, thread_nodes/* issueOf */.v1);
const labelled = (label, direction) => `labels: [${(0,graphql/* literal */.eu)(label)}], orderBy: { field: CREATED_AT, direction: ${direction} }`;
/** The oldest issues with the ledger's label, open or closed, and the repository's id. */
const labelledLedgersLookup = (repo) => ({
    fields: [
        (0,graphql/* repository */.Jk)(repo, `databaseId issues(first: 10, ${labelled(LEDGER_LABEL, 'ASC')}) { nodes { ${LEDGER_FIELDS} } }`),
    ],
    needs,
    read([answer]) {
        const { databaseId, issues } = answer;
        return { repo: databaseId, issues: issues.nodes.map(thread_nodes/* issueOf */.v1) };
    },
});
/** The newest issues with the market label. */
const labelledMarketsLookup = (repo, states) => ({
    fields: [
        (0,graphql/* repository */.Jk)(repo, `issues(first: 100, states: [${states}], ${labelled(MARKET_LABEL, 'DESC')}) {
        nodes { id number body createdAt closedAt stateReason author ${graphql/* ACTOR */.W1} }
      }`),
    ],
    needs,
    read: ([answer]) => answer.issues.nodes.map((node) => ({
        number: node.number,
        nodeId: node.id,
        body: (0,decode/* withLf */.$)(node.body),
        author: (0,graphql/* personOf */.Re)(node.author),
        at: node.createdAt,
        closedAt: node.closedAt,
        reopened: node.stateReason === 'REOPENED',
    })),
});

// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
;// CONCATENATED MODULE: ./src/market/amounts.ts

/** Amounts are whole numbers: money in millionths of a credit, shares in hundredths, prices in hundredths of a percent. */
const CREDIT = 1_000_000;
const SHARE = 100;
const CERTAIN = 10_000;
/** What a hundredth of a winning share pays. */
const PAYOUT = CREDIT / SHARE;
/** `7.25` in hundredths is 725. Nothing, if the text is no plain number or is finer than the unit. */
function parseAmount(text, unit) {
    const [, whole, fraction = ''] = /^(?=\.?\d)(\d{0,15}|[1-9]\d{0,2}(?:,\d{3}){1,4})(?:\.(\d+))?$/.exec(text) ?? [];
    const [digits, places] = [fraction.replace(/0+$/, ''), String(unit).length - 1];
    if (whole === undefined || digits.length > places)
        return undefined;
    return Number(whole.replaceAll(',', '') + digits.padEnd(places, '0'));
}
/** An amount for a step's outputs: exact, with no grouping and no exponent. */
const decimal = (amount, unit) => (amount / unit).toFixed(6).replace(/\.?0+$/, '');
const sharesText = (shares) => (0,markdown/* grouped */.zD)(decimal(shares, SHARE));
/** Credits to the last millionth, for receipts and refusals, where the figures must add up. */
const exactCredits = (money) => (0,markdown/* grouped */.zD)(decimal(money, CREDIT));
const credits = (money) => (0,markdown/* grouped */.zD)((Math.round(money / PAYOUT) / 100).toFixed(2));
const gain = (money) => (money >= PAYOUT / 2 ? '+' : '') + credits(money);
/** Takes a chance from 0 to 1. */
const percent = (chance) => `${Number((chance * 100).toFixed(2))}%`;
const sum = (amounts) => amounts.reduce((a, b) => a + b, 0);

;// CONCATENATED MODULE: ./src/market/pricing.ts

/**
 * Hanson's logarithmic market scoring rule. Its cost function, b ln(e^(yes/b) + e^(no/b)), is worked out here from
 * the log odds of one side, so that no quantity overflows.
 */
const SIDES = ['yes', 'no'];
function logOdds({ yes, no, liquidity, opening }, side, more) {
    const sign = side === 'yes' ? 1 : -1;
    return sign * Math.log(opening / (CERTAIN - opening)) + (sign * (yes - no) + more) / SHARE / liquidity;
}
/** ln(1 + e^x). */
const softplus = (x) => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
/** From 0 to 1, once `more` shares of that side have been bought. */
const priceOf = (pool, side = 'yes', more = 0) => 1 / (1 + Math.exp(-logOdds(pool, side, more)));
/** In credits, unrounded. A sale has negative shares and a negative cost. */
const exactCost = (pool, side, shares) => pool.liquidity * (softplus(logOdds(pool, side, shares)) - softplus(logOdds(pool, side, 0)));
/** Rounded against the trader. No share is free, even where its price is too small for a float. */
function costOf(pool, side, shares) {
    const cost = Math.ceil(exactCost(pool, side, shares) * CREDIT);
    return shares > 0 ? Math.max(cost, 1) : Math.min(cost, 0) || 0;
}
/** What selling a whole position would return. */
function saleValue(pool, held) {
    return 0 - costOf(pool, 'yes', -held.yes) - costOf({ ...pool, yes: pool.yes - held.yes }, 'no', -held.no);
}
/** The most shares, up to `limit`, that still pass a test which fewer shares also pass. */
function mostShares(limit, passes) {
    let [low, high] = [0, limit];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (passes(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./src/market/score.ts

const BANDS = 5;
const emptyScore = () => ({
    yes: 0,
    no: 0,
    void: 0,
    lastError: 0,
    averageError: 0,
    bands: Array.from({ length: BANDS }, () => ({ markets: 0, prices: 0, hits: 0 })),
});
function addForecast(score, last, average, cameTrue) {
    const truth = cameTrue ? CERTAIN : 0;
    score.lastError += (truth - last) ** 2;
    score.averageError += (truth - average) ** 2;
    const band = score.bands[Math.min(Math.floor((last * BANDS) / CERTAIN), BANDS - 1)];
    if (!band)
        return;
    band.markets += 1;
    band.prices += last;
    band.hits += Number(cameTrue);
}
/** Brier scores: 0 is perfect, and always saying 50% gets 0.25. */
function brier(score) {
    const markets = sum(score.bands.map((band) => band.markets));
    const scale = markets * CERTAIN ** 2;
    return markets > 0
        ? { markets, last: score.lastError / scale, average: score.averageError / scale }
        : undefined;
}

;// CONCATENATED MODULE: ./src/market/target.ts
/** What a market is about, and how that decides it. Every time in this folder is in whole seconds, as GitHub's are. */
const seconds = (iso) => Math.floor(Date.parse(iso) / 1000);
const TARGET_KINDS = ['issue', 'pr', 'milestone', 'release'];
const targetKey = ({ kind, number, name }) => number > 0 ? `${kind}#${number}` : `${kind}:${name}`;
const END_CAUSES = [
    'done',
    'deadline',
    'not_planned',
    'duplicate',
    'target_gone',
    'market_gone',
];
const stateAt = ({ changes }, at) => changes.findLast((change) => change.at <= at)?.to ?? 'open';
/** The first thing to decide a market, if anything has by `now`. */
function endOf({ opened, deadline }, { changes }, now) {
    // The target was open when the market opened, so changes before its last reopening up to then are ignored.
    const reopened = changes.findLastIndex(({ at, to }) => at <= opened && to === 'open');
    for (const { at, to } of changes.slice(reopened + 1)) {
        if (at <= deadline && to !== 'open' && to !== 'closed_unmerged')
            return { at: Math.max(at, opened), cause: to };
    }
    return now > deadline ? { at: deadline, cause: 'deadline' } : undefined;
}

;// CONCATENATED MODULE: ./src/market/book.ts




const emptyBook = () => ({
    traders: new Map(),
    markets: new Map(),
    maker: 0,
    score: emptyScore(),
    tradedAt: 0,
});
const newMarket = (question) => ({
    ...question,
    yes: 0,
    no: 0,
    volume: 0,
    trades: 0,
    movedAt: question.opened,
    priceSeconds: 0,
    history: [],
    positions: new Map(),
});
/** A person's account, or the one that they would get with their first trade. */
const traderOf = (book, { id, login }, granted) => book.traders.get(id) ?? { id, login, granted, balance: granted * CREDIT, recent: [] };
const duplicateOf = (book, { target, date }) => [...book.markets.values()].find((market) => market.date === date && targetKey(market.target) === targetKey(target));
const holdersOf = (market) => [...market.positions].filter(([, { yes, no }]) => yes + no > 0);
/** The open markets, with the lowest price of YES first. */
const byRisk = (book) => [...book.markets.values()].sort((a, b) => priceOf(a) - priceOf(b) || a.deadline - b.deadline || a.issue - b.issue);
const holdingsOf = (book, id) => [...book.markets.values()].flatMap((market) => {
    const position = market.positions.get(id);
    return position && position.yes + position.no > 0
        ? [{ market, position, worth: saleValue(market, position) }]
        : [];
});
/** The traders, with the highest profit first. */
const rankTraders = (book) => [...book.traders.values()]
    .map((trader) => {
    const invested = sum(holdingsOf(book, trader.id).map(({ worth }) => worth));
    return { trader, invested, profit: trader.balance + invested - trader.granted * CREDIT };
})
    .sort((a, b) => b.profit - a.profit || a.trader.id - b.trader.id);

;// CONCATENATED MODULE: ./src/market/history.ts


const MAX_POINTS = 16;
const priceSecondsAt = (market, at) => market.priceSeconds + Math.round(priceOf(market) * CERTAIN) * Math.max(at - market.movedAt, 0);
/**
 * The price history with the present price added. When it is full, the point that matters least to the chart is
 * dropped.
 */
function historyAt(market, at) {
    const minute = Math.max(Math.ceil((at - market.opened) / 60), market.history.at(-1)?.minute ?? 1);
    const earlier = market.history.filter((point) => point.minute < minute);
    const points = [...earlier, { minute, price: Math.round(priceOf(market) * CERTAIN) }];
    if (points.length <= MAX_POINTS)
        return points;
    const losses = earlier.map((point, index) => Math.abs(point.price - (points[index - 1]?.price ?? market.opening)) *
        ((points[index + 1]?.minute ?? minute) - point.minute));
    return points.toSpliced(losses.indexOf(Math.min(...losses)), 1);
}
/** The price at evenly spaced times, from the opening to the latest trade. */
function priceSamples({ history, opening }, steps) {
    const span = history.at(-1)?.minute ?? 0;
    return Array.from({ length: steps + 1 }, (_, step) => history.findLast(({ minute }) => minute * steps <= span * step)?.price ?? opening);
}

;// CONCATENATED MODULE: ./src/market/ledger/codec.ts
/** Values as bytes, with integers as LEB128. As JSON, 3,000 positions would not fit in an issue. */
/** A whole number from zero up. It is encoded by arithmetic, because bit operators stop at 32 bits. */
const natural = {
    write(value, bytes) {
        if (!Number.isSafeInteger(value) || value < 0)
            throw new RangeError(`The ledger cannot hold ${value}.`);
        for (; value >= 128; value = Math.floor(value / 128))
            bytes.push(128 + (value % 128));
        bytes.push(value);
    },
    read(next) {
        for (let [value, scale] = [0, 1];; scale *= 128) {
            const byte = next();
            value += (byte % 128) * scale;
            if (byte < 128)
                return value;
        }
    },
};
const converted = (codec, store, restore) => ({
    write: (value, bytes) => codec.write(store(value), bytes),
    read: (next) => restore(codec.read(next)),
});
const integer = converted(natural, (value) => (value < 0 ? -2 * value - 1 : 2 * value), (stored) => (stored % 2 === 1 ? -(stored + 1) / 2 : stored / 2));
const codec_boolean = converted(natural, Number, Boolean);
const oneOf = (options) => converted(natural, (option) => options.indexOf(option), (index) => options[index]);
const list = (item) => ({
    write(items, bytes) {
        natural.write(items.length, bytes);
        for (const value of items)
            item.write(value, bytes);
    },
    read: (next) => Array.from({ length: natural.read(next) }, () => item.read(next)),
});
const codec_text = {
    write(value, bytes) {
        natural.write(Buffer.byteLength(value), bytes);
        bytes.push(...Buffer.from(value));
    },
    read: (next) => Buffer.from(Array.from({ length: natural.read(next) }, next)).toString(),
};
/** The fields are stored in the order given, without their names. */
function record(fields) {
    const codecs = Object.entries(fields);
    return {
        write(value, bytes) {
            for (const [key, codec] of codecs)
                codec.write(value[key], bytes);
        },
        read: (next) => Object.fromEntries(codecs.map(([key, codec]) => [key, codec.read(next)])),
    };
}
function union(members) {
    const kinds = oneOf(Object.keys(members));
    const memberOf = (kind) => members[kind];
    return {
        write(value, bytes) {
            kinds.write(value.kind, bytes);
            memberOf(value.kind).write(value, bytes);
        },
        read(next) {
            const kind = kinds.read(next);
            return { kind, ...memberOf(kind).read(next) };
        },
    };
}
function bytesOf(codec, value) {
    const bytes = [];
    codec.write(value, bytes);
    return bytes;
}
const pack = (codec, value) => Buffer.from(bytesOf(codec, value)).toString('base64');
function unpack(codec, packed) {
    const bytes = Buffer.from(packed, 'base64');
    let offset = 0;
    return codec.read(() => bytes.readUInt8(offset++));
}

// EXTERNAL MODULE: ./src/command/lines.ts + 1 modules
var lines = __webpack_require__(35);
;// CONCATENATED MODULE: ./src/market/text/refusals.ts



const refusal = (reason, text) => ({ kind: 'refused', reason, text });
const unreadable = (text) => refusal('malformed_command', text);
const quoted = (text) => (0,markdown/* code */.aY)((0,markdown/* shorten */.ml)(text, 60));
const malformed = {
    several: unreadable('A comment may give one command. Post each by itself.'),
    late: unreadable('A command must be the first line of its comment. Put remarks after it.'),
    long: unreadable('That line is too long to be a command. Put remarks on a line of their own.'),
    trade: unreadable('Write `/trade yes 10`, `/trade no spend 50` or `/trade to 80%`, and `limit 75%` after it if you like. Put remarks on a line of their own.'),
    sell: unreadable('Write `/sell yes 10` or `/sell no all`, and `limit 40%` after it if you like.'),
    shares: unreadable('Shares are a number above zero with at most two decimals, such as `7.25`.'),
    credits: unreadable('Credits are a number above zero, such as `50` or `12.5`.'),
    price: unreadable('A price is above 0% and below 100%, with its percent sign, such as `75%`.'),
    opening: unreadable('An opening price is from 1% to 99%, such as `at 70%`.'),
    timeOfDay: unreadable('A deadline is a whole day, and `at` sets the opening price, as in `deadline friday at 70%`.'),
    tag: unreadable('Name a release by its tag, such as `release v1.2`. A tag has no spaces and none of `~^:?*[\\`.'),
    create: unreadable('Write `/market create issue 123 deadline friday`. The target may also be `pr 45`, `milestone "v2"` or `release v1.2`, with a name of up to 100 characters.'),
    void: unreadable('Give a reason, as in `/market void the scope changed`.'),
};
const DATE_HINT = 'Write a date as `YYYY-MM-DD`, a weekday such as `friday`, or `in 2 weeks`.';
const badDeadline = {
    ambiguous: (text) => refusal('invalid_deadline', `${quoted(text)} could mean two days. ${DATE_HINT}`),
    unreadable: (text) => refusal('invalid_deadline', `${quoted(text)} is not a date. ${DATE_HINT}`),
    yearless: (text) => refusal('invalid_deadline', `${quoted(text)} has no year. ${DATE_HINT}`),
    past: (date) => refusal('invalid_deadline', `${date} is in the past. Choose today or a later day.`),
    distant: (years) => refusal('invalid_deadline', `A deadline may be at most ${years} years away.`),
};
const NOUNS = { issue: 'issue', pr: 'pull request', milestone: 'milestone', release: 'release' };
const SCOPES = { issue: 'issues', pr: 'pull-requests', milestone: 'issues', release: 'contents' };
const missingPermission = (target) => `Docket cannot read ${targetName(target)}. Add "${SCOPES[target.kind]}: read" to the job's permissions:.`;
const badTarget = {
    missing: (target) => refusal('target_not_found', `This repository has no ${NOUNS[target.kind]} ${target.number > 0 ? `#${target.number}` : quoted(target.name)}.`),
    unreadable: (target) => refusal('target_not_found', missingPermission(target)),
    otherKind: ({ kind, number }) => refusal('target_not_found', `#${number} is ${kind === 'pr' ? 'a pull request' : 'an issue'}. Write \`${kind} ${number}\`.`),
    done: (target, state) => refusal('target_done', `There is nothing to forecast: ${targetName(target)} is already ${state === 'done' ? DONE_VERBS[target.kind] : 'closed'}.`),
};
const held = (side, shares) => `You hold ${shares > 0 ? sharesText(shares) : 'no'} ${side.toUpperCase()} here`;
const refuse = {
    edited: refusal('edited_command', 'An edited comment gives no command. Post a new one.'),
    stranger: refusal('not_collaborator', 'Only collaborators on this repository may use its markets.'),
    notMaintainer: refusal('not_maintainer', 'Only a maintainer or an admin may void a market.'),
    notAMarket: refusal('not_a_market', 'This is not a market issue. Comment on one labelled `forecast-market`, or open one with `/market create`.'),
    closed: refusal('market_closed', 'This market had ended by the time of your comment.'),
    duplicate: (issue) => refusal('duplicate_market', `#${issue} already asks that. Trade there.`),
    tooManyMarkets: (most) => refusal('ledger_full', `${most} markets are open, the most that the ledger holds. Wait for one to resolve.`),
    ledgerFull: refusal('ledger_full', 'The ledger is full, so it takes no new position or market until one resolves. You can still sell.'),
    tooFast: (most) => refusal('too_many_trades', `You may make ${(0,markdown/* count */.U9)(most, 'trade')} a minute. Wait, then post it again.`),
    tooLarge: (most) => refusal('order_too_large', `An order is for ${sharesText(most * SHARE)} shares at most. Split it.`),
    tooSmall: (price) => refusal('order_too_small', `With YES at ${percent(price)}, that comes to less than 0.01 shares.`),
    notHeld: (side, shares) => refusal('insufficient_shares', `${held(side, shares)}, and can sell only what you hold.`),
    pastLimit: (side, price, limit) => refusal('price_limit', `That would take the price of ${side.toUpperCase()} to ${percent(price)}, past your limit of ${percent(limit)}.`),
    insider: refusal('insider_barred', 'You wrote the target or are assigned to it, so you may not buy NO.'),
    capped: (side, shares, most) => refusal('position_limit', `${held(side, shares)}, and may hold ${sharesText(most * SHARE)} at most.`),
    tooPoor: (cost, balance) => refusal('insufficient_credits', `That costs ${exactCredits(cost)} credits, and you have ${exactCredits(balance)}. Buy less, or sell something first.`),
};

;// CONCATENATED MODULE: ./src/market/command.ts




const ORDER_KINDS = ['buy', 'spend', 'to', 'sell', 'sell-all'];
const COMMAND = /^\/(market|trade|sell|balance|leaderboard|help)[.!?]?(?: (.*))?$/i;
const LEDGER_COMMANDS = /market|trade|sell/i;
const MAX_LINE = 500;
/**
 * The market command that a comment gives, if any. It must be the author's first line, not counting quotes and code.
 * A command that cannot be parsed is returned as a refusal.
 */
function commandIn(body) {
    const [first, ...later] = (0,lines/* authoredLines */.i)(body)
        .filter((line) => !!line)
        .map((line) => (line.startsWith('/') ? COMMAND.exec(line.replace(/\s+/g, ' ')) : null));
    if (!first)
        return later.some((match) => match?.[2] && LEDGER_COMMANDS.test(match[1] ?? ''))
            ? malformed.late
            : undefined;
    if (later.some(Boolean))
        return malformed.several;
    const [name, rest = ''] = [first[1]?.toLowerCase(), first[2]];
    if (name === 'balance' || name === 'leaderboard' || name === 'help')
        return { kind: name };
    if (name === 'market' && /^void( |$)/i.test(rest))
        return rest.length > 5 ? { kind: 'void', why: rest.slice(5) } : malformed.void;
    if (rest.length > MAX_LINE)
        return malformed.long;
    if (name === 'market')
        return /^help$/i.test(rest) ? { kind: 'help' } : createCommandIn(rest);
    return orderIn(rest.toLowerCase(), name === 'sell');
}
function priceIn(text) {
    const price = text.endsWith('%') ? parseAmount(text.slice(0, -1).trim(), CERTAIN / 100) : undefined;
    return price && price < CERTAIN ? price : undefined;
}
function orderIn(text, selling) {
    const [, words = '', limitText] = /^(.*?)(?: limit (.+))?$/.exec(text) ?? [];
    const limit = limitText === undefined ? 0 : priceIn(limitText);
    if (limit === undefined)
        return malformed.price;
    const order = (kind, side, amount, wrong) => (amount ? { kind: 'order', order: { kind, side, amount, limit } } : wrong);
    if (!selling && words.startsWith('to '))
        return order('to', 'yes', priceIn(words.slice(3)), malformed.price);
    const [, sideText, spend, amount = ''] = /^(\S+) (spend )?(\S+)(?: shares?)?$/.exec(words) ?? [];
    const side = SIDES.find((name) => name === sideText);
    if (!side || (spend && (selling || /shares?$/.test(words))))
        return selling ? malformed.sell : malformed.trade;
    if (spend)
        return order('spend', side, parseAmount(amount, CREDIT), malformed.credits);
    if (selling && amount === 'all')
        return { kind: 'order', order: { kind: 'sell-all', side, amount: 0, limit } };
    return order(selling ? 'sell' : 'buy', side, parseAmount(amount, SHARE), malformed.shares);
}
const CREATE = /^create (\S+) (["“].+["”]|.+?) deadline (.+?)(?: at (.+?)\.?)?$/i;
const MAX_NAME = 100;
function createCommandIn(text) {
    const [, kind = '', named = '', deadline, at = '50%'] = CREATE.exec(text) ?? [];
    const target = targetIn(kind.toLowerCase(), named.replace(/^["“'‘`](.+)["”'’`]$/, '$1'));
    if (!target || !deadline)
        return malformed.create;
    if (target.kind === 'release' && /[\s~^:?*[\\\p{Cc}]/u.test(target.name))
        return malformed.tag;
    if (!/^[\d.]+ ?%?$/.test(at))
        return malformed.timeOfDay;
    const opening = priceIn(at);
    // The further from even a market opens, the more its maker can lose.
    if (!opening || Math.min(opening, CERTAIN - opening) < CERTAIN / 100)
        return malformed.opening;
    return { kind: 'create', target, deadline, opening };
}
function targetIn(kind, name) {
    if (kind === 'issue' || kind === 'pr')
        return /^#?[1-9]\d{0,8}$/.test(name)
            ? { kind, number: Number(name.replace('#', '')), name: '' }
            : undefined;
    const named = kind === 'milestone' || kind === 'release';
    return named && name.length <= MAX_NAME ? { kind, number: 0, name } : undefined;
}

;// CONCATENATED MODULE: ./src/market/ledger/layout.ts






/** Version 1 of the ledger's binary format. Fields and options are stored by position, so never reorder them. */
const date = converted(natural, (day) => Date.parse(day) / text_time/* DAY */.d_, (days) => (0,text_time/* isoTime */.Ly)(days * text_time/* DAY */.d_).slice(0, 10));
const question = {
    issue: natural,
    target: record({ kind: oneOf(TARGET_KINDS), number: natural, name: codec_text }),
    date,
    deadline: natural,
    opened: natural,
    liquidity: natural,
    opening: natural,
};
const historyLayout = list(record({ minute: natural, price: natural }));
const storedBook = record({
    traders: list(record({ id: natural, login: codec_text, granted: natural, balance: natural, recent: list(natural) })),
    markets: list(record({
        ...question,
        volume: natural,
        trades: natural,
        movedAt: natural,
        priceSeconds: natural,
        history: historyLayout,
        positions: list(record({ skip: natural, yes: natural, no: natural, paid: integer })),
    })),
    maker: integer,
    score: record({
        yes: natural,
        no: natural,
        void: natural,
        lastError: natural,
        averageError: natural,
        bands: list(record({ markets: natural, prices: natural, hits: natural })),
    }),
    tradedAt: natural,
});
function storeMarket(market, traders) {
    const positions = [];
    let skip = 0;
    for (const { id } of traders) {
        const held = market.positions.get(id);
        if (held)
            positions.push({ skip, yes: held.yes, no: held.no, paid: held.paid });
        skip = held ? 0 : skip + 1;
    }
    return { ...market, positions };
}
function restoreMarket(stored, traders) {
    let row = -1;
    const positions = stored.positions.map(({ skip, ...position }) => {
        row += skip + 1;
        return [traders[row]?.id ?? 0, position];
    });
    const [yes = 0, no = 0] = SIDES.map((side) => sum(stored.positions.map((position) => position[side])));
    return { ...stored, yes, no, positions: new Map(positions) };
}
const bookLayout = converted(storedBook, (book) => {
    const traders = [...book.traders.values()];
    return { ...book, traders, markets: [...book.markets.values()].map((one) => storeMarket(one, traders)) };
}, ({ traders, markets, ...totals }) => ({
    ...totals,
    traders: new Map(traders.map((trader) => [trader.id, trader])),
    markets: new Map(markets.map((market) => [market.issue, restoreMarket(market, traders)])),
}));
const eventRef = { at: natural, id: natural };
const eventRefsLayout = list(record(eventRef));
const comment = { ...eventRef, on: natural, who: record({ id: natural, login: codec_text }) };
const entryLayout = union({
    open: record({ ...comment, question: record(question) }),
    order: record({
        ...comment,
        order: record({ kind: oneOf(ORDER_KINDS), side: oneOf(SIDES), amount: natural, limit: natural }),
        insider: codec_boolean,
        terms: record({
            startingCredits: natural,
            tradesPerMinute: natural,
            maxShares: natural,
            maxPosition: natural,
            barInsiders: codec_boolean,
        }),
    }),
    void: record({ ...comment, why: codec_text }),
    end: record({ ...eventRef, on: natural, cause: oneOf(END_CAUSES) }),
});

;// CONCATENATED MODULE: ./src/market/ledger/room.ts




/**
 * An issue's 65,536 characters hold 49,000 bytes as base64. Sales and payouts are never refused and need room too, so
 * the book stops well short of that: at `new` for new markets and positions, at `more` for more shares.
 */
const BOOK_BYTES = { new: 42_000, more: 43_000 };
const JOURNAL_BYTES = 3600;
/** Limited so that one query can read every open market and its target. */
const MAX_MARKETS = 100;
/** A market's price history counts at its full size from the start, because sales lengthen it and are never refused. */
const HISTORY_BYTES = MAX_POINTS * 5;
const bookBytes = (book) => bytesOf(bookLayout, book).length +
    sum([...book.markets.values()].map(({ history }) => HISTORY_BYTES - bytesOf(historyLayout, history).length));
/** Whether there is room for a new position or market, or for more shares in a position. */
const hasRoom = (book, what) => bookBytes(book) < BOOK_BYTES[what];
const fullness = (book) => Math.min(bookBytes(book) / BOOK_BYTES.new, 1);
const entryBytes = (entry) => bytesOf(entryLayout, entry).length;

;// CONCATENATED MODULE: ./src/market/text/ledger-page.ts







/** The page, with its lists cut until it fits in `room` characters. `titles` are those of the market issues. */
function ledgerPage(book, titles, room) {
    const markets = byRisk(book).map((market) => {
        const title = titles.get(market.issue);
        return [
            `#${market.issue}`,
            title === undefined ? questionText(market) : (0,markdown/* plain */.pj)((0,markdown/* shorten */.ml)(title, 100)),
            percent(priceOf(market)),
            credits(market.volume),
            String(holdersOf(market).length),
        ];
    });
    const ranking = rankTraders(book);
    const full = fullness(book);
    const page = (rows) => (0,markdown/* paragraphs */.qN)('## Open markets, most at risk first', shortTable(['Market', 'Question', 'YES', 'Volume', 'Holders'], markets, rows) ||
        'None. Open one with `/market create issue 123 deadline friday`.', '## Leaderboard', leaderboard(ranking, Math.min(rows, 20)), '## How good are the forecasts?', accuracy(book.score), full >= 0.8 &&
        `**The ledger is ${Math.floor(full * 100)}% full.** Markets free their room as they resolve.`, 'Docket keeps every balance and position in this issue, so do not delete it. Comment `/help` for the commands.');
    for (let rows = MAX_MARKETS;; rows = Math.floor(rows / 2)) {
        const text = page(rows);
        if (text.length <= room || rows === 1)
            return text;
    }
}
const leaderboard = (ranking, most) => shortTable(['Rank', 'Trader', 'Profit', 'Credits', 'Positions'], ranking.map(({ trader, invested, profit }, index) => [
    String(index + 1),
    nameText(trader.login),
    gain(profit),
    credits(trader.balance),
    credits(invested),
]), most) || 'Nobody has traded yet.';
function accuracy(score) {
    const tally = `Resolved so far: ${score.yes} YES, ${score.no} NO and ${score.void} void.`;
    const scores = brier(score);
    if (!scores)
        return `${tally} Scores appear once a market with a trade resolves YES or NO.`;
    const step = 100 / BANDS;
    const bands = score.bands.flatMap(({ markets, prices, hits }, index) => {
        const range = `${index * step}–${(index + 1) * step}%`;
        return markets > 0
            ? [[range, String(markets), percent(prices / markets / CERTAIN), percent(hits / markets)]]
            : [];
    });
    return (0,markdown/* paragraphs */.qN)(`${tally} Over ${(0,markdown/* count */.U9)(scores.markets, 'traded market')}, the Brier score is **${scores.last.toFixed(3)}** by the last price and ${scores.average.toFixed(3)} by the average price over time. 0 is perfect, and always saying 50% scores 0.250.`, 'Calibration is good when the last two columns agree.', (0,markdown/* table */.tp)(['Last price', 'Markets', 'Mean forecast', 'Came true'], bands));
}

// EXTERNAL MODULE: ./src/state/regions.ts
var regions = __webpack_require__(2900);
;// CONCATENATED MODULE: ./src/market/text/market-page.ts







function originIn(body) {
    const [, ledger, comment] = /^<!-- docket:market (\d{1,9})\/(\d{1,15}) -->/m.exec(body) ?? [];
    return ledger && comment ? { ledger: Number(ledger), comment: Number(comment) } : undefined;
}
const REGION = 'forecast';
const firstMarketBody = (page, { ledger, comment }) => (0,markdown/* paragraphs */.qN)(`<!-- docket:market ${ledger}/${comment} -->`, (0,regions/* region */.Ny)(REGION, page));
/** What people have written around the page stays. */
const bodyShowing = (body, page) => (0,regions/* hasRegion */.To)(body, REGION) ? (0,regions/* withRegion */.Ns)(body, REGION, page) : (0,markdown/* paragraphs */.qN)((0,regions/* region */.Ny)(REGION, page), body.trim());
const INVITATION = 'Comment `/trade yes 10`, `/trade no spend 50` or `/help`.';
const showsOpenPage = (body) => body.includes(INVITATION);
function openPage(market, book, ledger) {
    const holders = holdersOf(market)
        .sort(([a, first], [b, second]) => second.yes + second.no - first.yes - first.no || a - b)
        .map(([id, { yes, no }]) => [
        nameText(book.traders.get(id)?.login ?? ''),
        sharesText(yes),
        sharesText(no),
    ]);
    return (0,markdown/* paragraphs */.qN)(`## ${questionText(market)}`, figures(market), chart(market), shortTable(['Holder', 'YES', 'NO'], holders, 20), `A YES share pays 1 credit if ${targetName(market.target)} is ${DONE_VERBS[market.target.kind]} by the deadline, and a NO share pays 1 if not. ${INVITATION} Balances are in #${ledger}.`);
}
const settledPage = (settlement, ledger) => (0,markdown/* paragraphs */.qN)(`## ${questionText(settlement.market)}`, resolutionText(settlement), figures(settlement.market), chart(settlement.market), payoutTable(settlement, 20), `Balances are in #${ledger}.`);
const announcement = (settlement) => (0,markdown/* paragraphs */.qN)(resolutionText(settlement), payoutTable(settlement, 400) || 'Nobody traded.');
function resolutionText({ market: { target }, by }) {
    const refund = 'Everyone gets back what they paid, net of sales.';
    if (by.kind === 'void')
        return `**Void**, by ${nameText(by.who.login)}: ${(0,markdown/* plain */.pj)(by.why)}\n\n${refund}`;
    const [name, verb] = [targetName(target), DONE_VERBS[target.kind]];
    return {
        done: `**Resolved YES:** ${name} was ${verb} at ${timeText(by.at)}. Each YES share pays 1 credit.`,
        deadline: `**Resolved NO:** ${name} was not ${verb} by ${timeText(by.at)}. Each NO share pays 1 credit.`,
        not_planned: `**Void:** ${name} was closed as not planned. ${refund}`,
        duplicate: `**Void:** ${name} was closed as a duplicate. ${refund}`,
        target_gone: `**Void:** ${name} was deleted or transferred. ${refund}`,
        market_gone: `**Void:** the market's issue was deleted or transferred. ${refund}`,
    }[by.cause];
}
const payoutTable = ({ payouts, resolution }, most) => shortTable(['Trader', 'YES', 'NO', 'Paid', resolution === 'void' ? 'Refund' : 'Payout', 'Profit'], payouts.map(({ login, position: { yes, no, paid }, amount }) => [
    nameText(login),
    ...[yes, no].map(sharesText),
    ...[paid, amount].map(credits),
    gain(amount - paid),
]), most);
const figures = (market) => (0,markdown/* table */.tp)(['YES', 'NO', 'Volume', 'Holders', 'Deadline'], [
    [
        `**${percent(priceOf(market))}**`,
        percent(priceOf(market, 'no')),
        `${credits(market.volume)} credits in ${(0,markdown/* count */.U9)(market.trades, 'trade')}`,
        String(holdersOf(market).length),
        timeText(market.deadline),
    ],
]);
const CHART_STEPS = 48;
/** Mermaid's own line is too pale to see on white. This blue shows in both of GitHub's themes. */
const CHART_STYLE = {
    xyChart: { height: 320 },
    themeVariables: { xyChart: { plotColorPalette: '#2f81f7' } },
};
function chart(market) {
    const minutes = market.history.at(-1)?.minute ?? 1;
    const [unit, size] = minutes > 2880 ? ['Days', 1440] : minutes > 120 ? ['Hours', 60] : ['Minutes', 1];
    const prices = priceSamples(market, market.trades > 0 ? CHART_STEPS : 1);
    return [
        '```mermaid',
        `%%{init: ${JSON.stringify(CHART_STYLE)}}%%`,
        'xychart-beta',
        `  x-axis "${unit} since the market opened" 0 --> ${Number((minutes / size).toFixed(1))}`,
        '  y-axis "Price of YES (%)" 0 --> 100',
        `  line [${prices.map((price) => Number(((price * 100) / CERTAIN).toFixed(1))).join(', ')}]`,
        '```',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/market/ledger/entries.ts
/** Within one second, comments come before the end of a market. */
const chronologically = (a, b) => a.at - b.at || Number(a.id === 0) - Number(b.id === 0) || a.id - b.id;
const marketOf = (entry) => entry.kind === 'open' ? entry.question.issue : entry.on;

;// CONCATENATED MODULE: ./src/market/orders.ts






const MINUTE = 60;
/** The tolerance for comparing prices: far below a hundredth of a percent, and far above a float's rounding error. */
const EPSILON = 1e-12;
/** Fills an order whole, or leaves the book as it was. */
function fill(book, market, entry) {
    const { at, who, order, terms, insider } = entry;
    const trader = traderOf(book, who, terms.startingCredits);
    const lately = trader.recent.filter((age) => at - (book.tradedAt - age) < MINUTE);
    if (lately.length >= terms.tradesPerMinute)
        return refuse.tooFast(terms.tradesPerMinute);
    const position = market.positions.get(who.id) ?? { yes: 0, no: 0, paid: 0 };
    const side = order.kind === 'to' && priceOf(market) > order.amount / CERTAIN ? 'no' : order.side;
    const held = position[side];
    const selling = order.kind === 'sell' || order.kind === 'sell-all';
    const size = order.kind === 'sell-all' ? held : sizeOf(order, market, side, terms.maxShares * SHARE + 1);
    if (selling && (held === 0 || size > held))
        return refuse.notHeld(side, held);
    if (size === 0)
        return refuse.tooSmall(priceOf(market));
    if (size > terms.maxShares * SHARE && order.kind !== 'sell-all')
        return refuse.tooLarge(terms.maxShares);
    const shares = selling ? -size : size;
    const cost = costOf(market, side, shares);
    const before = priceOf(market);
    const after = side === 'yes' ? priceOf(market, side, shares) : 1 - priceOf(market, side, shares);
    const watched = order.side === 'yes' ? after : 1 - after;
    const rising = !selling && side === order.side;
    if (order.limit > 0 && (rising ? 1 : -1) * (watched - order.limit / CERTAIN) > EPSILON)
        return refuse.pastLimit(order.side, watched, order.limit / CERTAIN);
    if (!selling) {
        if (side === 'no' && insider && terms.barInsiders)
            return refuse.insider;
        if (terms.maxPosition > 0 && held + size > terms.maxPosition * SHARE)
            return refuse.capped(side, held, terms.maxPosition);
        if (cost > trader.balance)
            return refuse.tooPoor(cost, trader.balance);
        if (!hasRoom(book, market.positions.has(who.id) ? 'more' : 'new'))
            return refuse.ledgerFull;
    }
    trader.login = who.login;
    trader.balance -= cost;
    book.maker += cost;
    book.traders.set(who.id, trader);
    recordTradeTime(book, trader, at);
    position[side] += shares;
    position.paid += cost;
    market.positions.set(who.id, position);
    updateMarket(market, side, shares, cost, at);
    return { kind: 'filled', side, shares, cost, before, after, balance: trader.balance, insider };
}
function sizeOf({ kind, amount }, market, side, most) {
    if (kind === 'spend')
        return mostShares(most, (shares) => costOf(market, side, shares) <= amount);
    if (kind !== 'to')
        return amount;
    const goal = (side === 'yes' ? amount : CERTAIN - amount) / CERTAIN;
    return mostShares(most, (shares) => priceOf(market, side, shares) <= goal + EPSILON);
}
/** Records a trade's time for the rate limit, and forgets every trader's times that are over a minute old. */
function recordTradeTime(book, trader, at) {
    const passed = Math.max(at - book.tradedAt, 0);
    for (const other of book.traders.values())
        other.recent = other.recent.map((age) => age + passed).filter((age) => age < MINUTE);
    trader.recent.push(0);
    book.tradedAt += passed;
}
function updateMarket(market, side, shares, cost, at) {
    market.priceSeconds = priceSecondsAt(market, at);
    market.movedAt = Math.max(at, market.movedAt);
    market[side] += shares;
    market.volume += Math.abs(cost);
    market.trades += 1;
    market.history = historyAt(market, at);
}

;// CONCATENATED MODULE: ./src/market/settlement.ts




const RESOLUTIONS = { done: 'yes', deadline: 'no' };
/** Pays a market out and takes it off the book, which is why it can pay only once. */
function settle(book, market, by) {
    const resolution = (by.kind === 'end' ? RESOLUTIONS[by.cause] : undefined) ?? 'void';
    const payouts = [];
    for (const trader of book.traders.values()) {
        const position = market.positions.get(trader.id);
        if (!position)
            continue;
        const amount = resolution === 'void' ? Math.max(position.paid, 0) : position[resolution] * PAYOUT;
        trader.balance += amount;
        book.maker -= amount;
        payouts.push({ login: trader.login, position, amount });
    }
    book.markets.delete(market.issue);
    book.score[resolution] += 1;
    if (resolution !== 'void' && market.trades > 0) {
        const last = Math.round(priceOf(market) * CERTAIN);
        const life = Math.max(by.at, market.movedAt) - market.opened;
        const average = life > 0 ? Math.round(priceSecondsAt(market, by.at) / life) : last;
        addForecast(book.score, last, average, resolution === 'yes');
    }
    const profit = ({ amount, position }) => amount - position.paid;
    return { kind: 'settled', market, by, resolution, payouts: payouts.sort((a, b) => profit(b) - profit(a)) };
}

;// CONCATENATED MODULE: ./src/market/ledger/replay.ts





/** The book after some entries, and what came of each. */
function replay_replay(start, entries) {
    const book = structuredClone(start);
    return { book, results: entries.map((entry) => ({ entry, outcome: apply(book, entry) })) };
}
function apply(book, entry) {
    if (entry.kind === 'open')
        return replay_open(book, entry);
    const market = book.markets.get(entry.on);
    if (!market || (entry.kind !== 'end' && entry.at > market.deadline))
        return refuse.closed;
    return entry.kind === 'order' ? fill(book, market, entry) : settle(book, market, entry);
}
function replay_open(book, { question }) {
    const duplicate = duplicateOf(book, question);
    if (duplicate)
        return refuse.duplicate(duplicate.issue);
    if (book.markets.size >= MAX_MARKETS)
        return refuse.tooManyMarkets(MAX_MARKETS);
    if (!hasRoom(book, 'new'))
        return refuse.ledgerFull;
    book.markets.set(question.issue, newMarket(question));
    return { kind: 'opened', market: newMarket(question) };
}

;// CONCATENATED MODULE: ./src/market/ledger/ledger.ts





const journalLayout = list(entryLayout);
const emptyLedger = (cursor) => ({
    cursor,
    folded: 0,
    last: { at: 0, id: 0 },
    creations: pack(eventRefsLayout, []),
    book: pack(bookLayout, emptyBook()),
    journal: pack(journalLayout, []),
});
const bookOf = (ledger) => unpack(bookLayout, ledger.book);
const journalOf = (ledger) => unpack(journalLayout, ledger.journal);
const creationsOf = (ledger) => unpack(eventRefsLayout, ledger.creations);
/** The book with the whole journal applied. */
const presentBook = (ledger) => replay(bookOf(ledger), journalOf(ledger)).book;
/** Whether the book already accounts for a comment. `opens` says that the comment is a `/market create`. */
const isFolded = (ledger, comment, opens) => opens
    ? comment.at <= ledger.cursor || creationsOf(ledger).some(({ id }) => id === comment.id)
    : chronologically(comment, ledger.last) <= 0;
/** The ledger with these entries in its journal, once each and in order, unless its book has them. */
function withEntries(ledger, entries) {
    const pool = [...journalOf(ledger), ...entries]
        .filter((entry) => entry.kind === 'end' || !isFolded(ledger, entry, entry.kind === 'open'))
        .sort((a, b) => chronologically(a, b) || compare(pack(entryLayout, a), pack(entryLayout, b)));
    const opened = pool.filter(({ kind }) => kind === 'open').map(marketOf);
    const markets = new Set([...bookOf(ledger).markets.keys(), ...opened]);
    const comments = new Set();
    const journal = pool.filter((entry) => entry.kind === 'end' ? markets.delete(entry.on) : !comments.has(entry.id) && comments.add(entry.id));
    return { ...ledger, journal: pack(journalLayout, journal) };
}
/** The ledger with the first entries of its journal moved into its book, and its cursor no earlier than `cursor`. */
function foldJournal(ledger, amount, cursor) {
    const journal = journalOf(ledger);
    const entries = journal.slice(0, amount);
    const refsOf = (chosen) => chosen.map(({ at, id }) => ({ at, id }));
    const comments = [ledger.last, ...refsOf(entries.filter(({ kind }) => kind !== 'end'))];
    const creations = [...creationsOf(ledger), ...refsOf(entries.filter(({ kind }) => kind === 'open'))];
    return {
        cursor: Math.max(cursor, ledger.cursor),
        folded: ledger.folded + entries.length,
        last: comments.reduce((a, b) => (chronologically(a, b) < 0 ? b : a)),
        creations: pack(eventRefsLayout, creations.filter(({ at }) => at > cursor)),
        book: pack(bookLayout, replay_replay(bookOf(ledger), entries).book),
        journal: pack(journalLayout, journal.slice(amount)),
    };
}
const compare = (a, b) => Number(a > b) - Number(a < b);
const fingerprint = ({ last, creations, book }) => JSON.stringify([last, creations, book]);
const LEDGER = {
    kind: 'ledger',
    version: 1,
    open: (data) => data,
    merge(a, b) {
        const lead = a.folded - b.folded || a.cursor - b.cursor || compare(fingerprint(a), fingerprint(b));
        return lead < 0 ? withEntries(b, journalOf(a)) : withEntries(a, journalOf(b));
    },
};
const sameLedger = (a, b) => JSON.stringify(a) === JSON.stringify(b);

;// CONCATENATED MODULE: ./src/market/ledger/body.ts





/** Characters set aside for the state block's signature and header, and for the markers around the page. */
const FRAME = 400;
/** Whether a body says that it is the ledger. Anyone can write that, so it only shows which issues to verify. */
const claimsToBeLedger = (body) => (0,block/* claimedKind */.kz)((0,block/* blockLine */.yC)(body) ?? '') === LEDGER.kind;
/** The characters that a ledger leaves for text. Below zero, it does not fit in an issue. */
const roomBeside = (ledger) => markdown/* MAX_BODY */._D - JSON.stringify(ledger).length - FRAME;
/** The text that belongs above the block. What people have written around the page stays while there is room. */
function ledgerText(body, ledger, book, threads) {
    const room = roomBeside(ledger);
    const titles = new Map([...threads].map(([number, { title }]) => [number, title]));
    const page = ledgerPage(book, titles, room);
    const whole = bodyShowing((0,block/* withoutBlock */.E5)(body), page);
    return whole.length <= room ? whole : bodyShowing('', page.length <= room ? page : '');
}

// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
;// CONCATENATED MODULE: ./src/market/notes.ts


const KIND = 'reply';
const noteOn = (comment, outcome) => ({
    ...comment,
    comment,
    key: String(comment.id),
    outcome,
});
const notesOf = ({ results }) => results.flatMap(({ entry, outcome }) => {
    if (outcome.kind === 'refused')
        return entry.kind === 'end' ? [] : [noteOn(entry, outcome)];
    const { at, id, on } = entry;
    const key = `${id}.${outcome.kind}.${(0,block/* digest */.br)(JSON.stringify(factsOf(outcome))).slice(0, 6)}`;
    return [{ at, id, on, key, outcome, ...(entry.kind !== 'end' && { comment: entry }) }];
});
function factsOf(outcome) {
    switch (outcome.kind) {
        case 'opened':
            return outcome.market.issue;
        case 'filled':
            return [outcome.shares, outcome.cost];
        case 'settled':
            return [outcome.resolution, outcome.payouts.map(({ amount }) => amount)];
    }
}
function partsOf(markKey) {
    const [listed = '', job = ''] = markKey.split(';');
    return { keys: listed.split(','), job };
}
function postedOn({ comments }, trust) {
    const keys = new Map();
    const repeats = [];
    let ending;
    for (const comment of comments) {
        const mark = (0,marks/* markOf */.Fg)(comment, trust);
        if (mark?.kind !== KIND)
            continue;
        const { keys: own, job } = partsOf(mark.key);
        if (own.some((key) => key.includes('.settled.')))
            ending = comment.body.slice(0, comment.body.lastIndexOf('\n\n'));
        if (own.some((key) => keys.has(key)))
            repeats.push(comment);
        else
            for (const key of own)
                keys.set(key, job);
    }
    return { keys, answered: new Set([...keys.keys()].map((key) => Number.parseInt(key))), repeats, ending };
}
/** The issues on which a note appears to be posted twice. Authors are not checked, so this only shows where to look. */
function withRepeats(comments) {
    const seen = new Set();
    return comments.flatMap(({ on, body }) => {
        const mark = (0,marks/* markIn */.bk)(body);
        const keys = mark?.kind === KIND ? partsOf(mark.key).keys.map((key) => `${on} ${key}`) : [];
        const repeated = keys.some((key) => seen.has(key));
        for (const key of keys)
            seen.add(key);
        return repeated ? [on] : [];
    });
}
/** A reply's text, ending in the mark that `postedOn` reads. */
const withReplyMark = (text, notes, job) => (0,marks/* withMark */.kN)(text, KIND, `${notes.map(({ key }) => key).join(',')};${job}`);

;// CONCATENATED MODULE: ./src/market/text/replies.ts







/** One comment for all these notes. Receipts that follow one another share a table. */
function replyText(notes, corrects) {
    const parts = [];
    for (const note of notes) {
        const last = parts.at(-1);
        if (note.outcome.kind !== 'filled' || !note.comment)
            parts.push(noteText(note));
        else if (Array.isArray(last))
            last.push(receiptRow(note.comment, note.outcome));
        else
            parts.push([receiptRow(note.comment, note.outcome)]);
    }
    return (0,markdown/* paragraphs */.qN)(corrects && '**Correction.** An earlier event came to light, so this replaces what was said before.', ...parts.map((part) => (typeof part === 'string' ? part : (0,markdown/* table */.tp)(RECEIPT, part))), notes.some(({ outcome }) => outcome.kind === 'filled' && outcome.insider) &&
        '*An insider wrote the target or is assigned to it.*');
}
function noteText({ comment, outcome }) {
    const person = `@${comment?.who.login ?? ''}`;
    switch (outcome.kind) {
        case 'refused':
            return `${person}, [your command](#issuecomment-${comment?.id ?? ''}) was **refused**. ${outcome.text}`;
        case 'opened': {
            const { market } = outcome;
            // In a dry run a new market has no issue, and its comment's id stands in for the number.
            const verb = market.issue === comment?.id ? 'would open a market' : `opened #${market.issue}`;
            return `${person} ${verb}: **${questionText(market)}** YES starts at ${percent(priceOf(market))}, and the deadline is ${timeText(market.deadline)}.`;
        }
        case 'settled':
            return announcement(outcome);
        case 'answered':
            return `${person}, ${outcome.text()}`;
        case 'filled':
            return '';
    }
}
const RECEIPT = [
    'Trader',
    'Order',
    'Cost',
    'Average price',
    'Slippage',
    'Price of YES',
    'Balance',
    'Transaction',
];
function receiptRow({ id, who }, { side, shares, cost, before, after, balance, insider }) {
    const average = cost / shares / PAYOUT;
    const slippage = Math.abs(average - (side === 'yes' ? before : 1 - before));
    return [
        `@${who.login}${insider ? ' (insider)' : ''}`,
        `${shares > 0 ? 'Bought' : 'Sold'} ${sharesText(Math.abs(shares))} ${side.toUpperCase()}`,
        exactCredits(cost),
        percent(average),
        `${(slippage * 100).toFixed(2)} points`,
        `${percent(before)} → **${percent(after)}**`,
        exactCredits(balance),
        `[tx-${id}](#issuecomment-${id})`,
    ];
}
function balanceText(book, { id, balance }) {
    const holdings = holdingsOf(book, id);
    const invested = sum(holdings.map(({ worth }) => worth));
    const cash = `you have **${exactCredits(balance)}** credits`;
    if (holdings.length === 0)
        return `${cash} and no positions.`;
    const rows = holdings.map(({ market, position: { yes, no, paid }, worth }) => [
        `#${market.issue}`,
        percent(priceOf(market)),
        ...[yes, no].map(sharesText),
        ...[paid, worth].map(credits),
    ]);
    return (0,markdown/* paragraphs */.qN)(`${cash}, and ${(0,markdown/* count */.U9)(holdings.length, 'position')} that would sell for ${credits(invested)}: ${credits(balance + invested)} in all.`, shortTable(['Market', 'Price of YES', 'YES', 'NO', 'Paid', 'Worth'], rows, 100));
}
function leaderboardText(book, id) {
    const ranking = rankTraders(book);
    const place = ranking.findIndex(({ trader }) => trader.id === id);
    const own = ranking[place];
    return (0,markdown/* paragraphs */.qN)(own
        ? `you are number ${place + 1} of ${ranking.length}, at ${gain(own.profit)}.`
        : 'you have not traded yet.', ranking.length > 0 && leaderboard(ranking, 20));
}
const helpText = ({ terms, zone }) => (0,markdown/* paragraphs */.qN)('the price of YES is the chance that the team gives a target. A winning share pays 1 credit.', (0,markdown/* table */.tp)(['Comment', 'Effect'], [
    ['`/trade yes 10`, `/trade no 7.25`', 'Buys shares'],
    ['`/trade yes spend 50`', 'Buys for that many credits'],
    ['`/trade to 80%`', 'Buys YES or NO until YES has that price'],
    ['`/sell yes 10`, `/sell yes all`', 'Sells shares that you hold'],
    ['`/trade no 10 limit 75%`', "Refuses the order if that side's price would pass the limit"],
    ['`/balance`, `/leaderboard`', 'Your credits and positions; the ranking'],
    [
        '`/market create issue 123 deadline friday at 70%`',
        'Opens a market. Also `pr 45`, `milestone "v2"` and `release v1.2`, and `YYYY-MM-DD` or `in 2 weeks`',
    ],
    ['`/market void <reason>`', 'Refunds everyone. For maintainers'],
]), `Everyone starts with ${(0,markdown/* count */.U9)(terms.startingCredits, 'play credit')}, and may make ${(0,markdown/* count */.U9)(terms.tradesPerMinute, 'trade')} a minute of up to ${sharesText(terms.maxShares * SHARE)} shares each. A deadline is the end of its day in ${zone}.`);

;// CONCATENATED MODULE: ./src/market/report.ts







/** In rising order of importance. A run that no comment triggered reports the most important thing that it did. */
const STATUSES = {
    answered: 'answered',
    refused: 'refused',
    filled: 'traded',
    opened: 'created',
    settled: 'resolved',
};
const weightOf = ({ outcome }) => Object.keys(STATUSES).indexOf(outcome.kind);
function reportOf(run) {
    const { snapshot, plan, notes, trigger, issuesUrl } = run;
    const own = ownNotes(run);
    const note = trigger
        ? notes.find(({ id }) => id === trigger.id)
        : own.toSorted((a, b) => weightOf(a) - weightOf(b)).at(-1);
    const market = note && marketAbout(note, plan.book, notes);
    // In a dry run a new market has no issue, and its comment's id stands in for the number.
    const hasIssue = (open) => snapshot.threads.has(open.issue) || !plan.book.markets.has(open.issue);
    const marketIssue = market && hasIssue(market) ? market.issue : undefined;
    const issue = marketIssue ?? note?.on ?? trigger?.on;
    const outputs = {
        issue_number: issue,
        issue_url: issue && `${issuesUrl}${issue}`,
        market_issue: marketIssue,
        price_yes: market && decimal(priceOf(market), 1),
        markets_json: JSON.stringify(byRisk(plan.book)
            .filter(hasIssue)
            .map((open) => listed(open, issuesUrl))),
        ...(trigger && note && moneyOf(note, trigger, plan.book, snapshot)),
    };
    const told = own.length > 0 ? own : note ? [note] : [];
    const open = `${(0,markdown/* count */.U9)(plan.book.markets.size, 'market')} ${plan.book.markets.size === 1 ? 'is' : 'are'} open.`;
    const lead = `Dealt with ${(0,markdown/* count */.U9)(own.length, 'event')}. ${open}`;
    const summary = (0,markdown/* paragraphs */.qN)(lead, replyText(told, false));
    if (note)
        return { status: STATUSES[note.outcome.kind], reason: reasonOf(note), summary, outputs };
    const waits = plan.waiting.some(({ id }) => id === trigger?.id);
    const reason = waits ? 'order_waiting' : trigger ? 'already_handled' : 'nothing_due';
    return { status: 'skipped', reason, summary, outputs };
}
/**
 * The notes that this run may report: those that no other job posted first, so that only one of two racing runs
 * reports a resolution. On an issue where no reply can be posted, a command is reported by the run that put it into
 * the ledger, and not by each later run that tries the reply again.
 */
function ownNotes({ snapshot: { threads, trust, job }, notes, entered, unwritable }) {
    const posted = new Map([...threads].map(([number, thread]) => [number, postedOn(thread, trust).keys]));
    return notes
        .filter(({ on, key }) => (posted.get(on)?.get(key) ?? job) === job)
        .filter(({ on, id, outcome }) => !unwritable.has(on) || outcome.kind === 'settled' || entered.has(id))
        .sort(chronologically);
}
function marketAbout({ on, outcome }, book, notes) {
    const number = outcome.kind === 'opened' ? outcome.market.issue : on;
    const settled = notes.flatMap((note) => (note.outcome.kind === 'settled' ? [note.outcome.market] : []));
    return book.markets.get(number) ?? settled.find(({ issue }) => issue === number);
}
function reasonOf({ outcome }) {
    switch (outcome.kind) {
        case 'opened':
            return 'market_opened';
        case 'filled':
            return outcome.shares > 0 ? 'bought' : 'sold';
        case 'settled':
            return outcome.resolution === 'void' ? 'voided' : `resolved_${outcome.resolution}`;
        default:
            return outcome.reason;
    }
}
function moneyOf({ outcome }, { who }, book, { roles, rules }) {
    if (outcome.kind === 'filled') {
        const [cost, balance] = [outcome.cost, outcome.balance].map((money) => decimal(money, CREDIT));
        return { cost, balance, shares: decimal(Math.abs(outcome.shares), SHARE) };
    }
    const { balance } = traderOf(book, who, rules.terms.startingCredits);
    return roles.has(who.id) ? { balance: decimal(balance, CREDIT) } : {};
}
const listed = (market, issuesUrl) => ({
    market_issue: market.issue,
    url: `${issuesUrl}${market.issue}`,
    target_type: market.target.kind,
    target: market.target.name || String(market.target.number),
    deadline: market.date,
    price_yes: Number(decimal(priceOf(market), 1)),
    volume: market.volume / CREDIT,
    holders: holdersOf(market).length,
});

// EXTERNAL MODULE: ./src/market/rules.ts
var rules = __webpack_require__(4031);
;// CONCATENATED MODULE: ./src/market/snapshot.ts


/** How long a list of comments or issues may lag, in seconds. The cursor stays this far behind. */
const OVERLAP = 15 * 60;
const looksLikeMarket = ({ body, labels }) => originIn(body) !== undefined || labels.includes(MARKET_LABEL);

// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/actions/config.ts
var config = __webpack_require__(5613);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
// EXTERNAL MODULE: ./src/state/trust.ts
var state_trust = __webpack_require__(4715);
;// CONCATENATED MODULE: ./src/market/pending-writes.ts








/** The writes that make the issues show the ledger: replies, pages, and which markets are open. */
function pendingWrites(snapshot, { book, results }, notes) {
    const { threads, trust, ledgerNumber, job } = snapshot;
    const settling = new Set(results.filter(({ outcome }) => outcome.kind === 'settled').map(({ entry }) => entry.on));
    const writes = [];
    const add = (effects, finishes) => void writes.push(...effects.map((effect) => ({ effect, finishes })));
    for (const thread of threads.values()) {
        const posted = postedOn(thread, trust);
        const owed = notes
            .filter(({ on, key }) => on === thread.number && !posted.keys.has(key))
            .sort(chronologically);
        add(posted.repeats.map((comment) => ({ kind: 'delete-comment', issue: thread, comment })));
        add(replyEffects(thread, owed, posted, job), owed[0]);
        const market = book.markets.get(thread.number);
        if (market)
            add(pageEdit(thread, openPage(market, book, ledgerNumber)));
        if (market && !thread.open)
            add([{ kind: 'reopen', issue: thread }]);
        // The market is settled and gone from the ledger, but a slow run has since restored its open page.
        if (!market && !settling.has(thread.number) && posted.ending && showsOpenPage(thread.body))
            add(pageEdit(thread, posted.ending));
    }
    for (const { entry, outcome } of results) {
        const issue = threads.get(marketOf(entry));
        if (!issue)
            continue;
        if (outcome.kind === 'settled')
            add(pageEdit(issue, settledPage(outcome, ledgerNumber)), entry);
        const over = outcome.kind === 'settled' || (entry.kind === 'open' && outcome.kind === 'refused');
        const resolved = outcome.kind === 'settled' && outcome.resolution !== 'void';
        if (over && issue.open)
            add([{ kind: 'close', issue, reason: resolved ? 'completed' : 'not_planned' }], entry);
    }
    return writes;
}
/** The edit that puts `page` into an issue's body. People's text around it is dropped if both do not fit. */
function pageEdit(issue, page) {
    const whole = bodyShowing(issue.body, page);
    const body = whole.length <= markdown/* MAX_BODY */._D ? whole : bodyShowing('', page);
    return body === issue.body ? [] : [{ kind: 'edit', issue, body }];
}
/** Closes market issues that the ledger does not know, such as a duplicate whose run was killed before closing it. */
const orphanClosings = ({ labelled, trust, listedAt }, book, busy) => labelled
    .filter(({ number }) => !book.markets.has(number) && !busy.has(number))
    .filter(({ body, reopened }) => originIn(body) && !reopened)
    .filter(({ author, at }) => (0,state_trust/* trusts */.i)(trust, author) && seconds(at) < listedAt - OVERLAP)
    .map((issue) => ({ kind: 'close', issue, reason: 'not_planned' }));
/**
 * Each note has a weight that reflects its length, and one reply holds at most this much, to stay well under GitHub's
 * limit on a comment. A market's payouts fill a reply by themselves.
 */
const MAX_WEIGHT = 100;
const WEIGHTS = { settled: MAX_WEIGHT, answered: 14, opened: 1, filled: 1, refused: 1 };
/** As few comments as hold these notes. */
function replyEffects(thread, notes, { answered }, job) {
    const groups = [];
    let weight = Infinity;
    for (const note of notes) {
        if (weight + WEIGHTS[note.outcome.kind] > MAX_WEIGHT) {
            groups.push([]);
            weight = 0;
        }
        groups.at(-1)?.push(note);
        weight += WEIGHTS[note.outcome.kind];
    }
    return groups.map((group) => {
        const corrects = group.some(({ id }) => answered.has(id));
        return { kind: 'comment', issue: thread, body: withReplyMark(replyText(group, corrects), group, job) };
    });
}

// EXTERNAL MODULE: ./src/state/thread.ts
var state_thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/zone.ts
var text_zone = __webpack_require__(3757);
;// CONCATENATED MODULE: ./src/market/deadline.ts



const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MAX_YEARS = 10;
/** The deadline that someone meant by writing `text` at the time `at`. */
function readDeadline(text, at, zone) {
    const today = (0,text_zone/* localParts */.IY)(at * text_time/* SECOND */.Z2, zone);
    const words = text.toLowerCase().replace(/\.$/, '');
    if (/^(next .+|\d{1,2}[./-]\d{1,2}([./-]\d{2,4})?)$/.test(words))
        return badDeadline.ambiguous(text);
    const midnight = datedDay(words) ?? relativeDay(words, today);
    if (midnight === undefined)
        return datedDay(`${words} ${today.year}`) ? badDeadline.yearless(text) : badDeadline.unreadable(text);
    const { year, month, day } = (0,text_zone/* localParts */.IY)(midnight, 'UTC');
    if (year > today.year + MAX_YEARS)
        return badDeadline.distant(MAX_YEARS);
    const date = (0,text_time/* isoTime */.Ly)(midnight).slice(0, 10);
    const deadline = (0,text_zone/* instantOf */.B9)({ year, month, day: day + 1 }, zone) / text_time/* SECOND */.Z2 - 1;
    return deadline < at ? badDeadline.past(date) : { date, deadline };
}
/** Days are reckoned as midnights of UTC, where each is as long as the next. */
const dayOf = (year, month, day) => Date.UTC(year, month - 1, day);
const indexIn = (names, word) => word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
const DATES = [
    /^(?<year>\d{4})[/-](?<month>\d\d?)[/-](?<day>\d\d?)$/,
    /^(?<day>\d\d?)(?:st|nd|rd|th)? (?<month>[a-z]+),? (?<year>\d{4})$/,
    /^(?<month>[a-z]+) (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/,
];
function datedDay(words) {
    const { year, month: name = '', day } = DATES.map((form) => form.exec(words)).find(Boolean)?.groups ?? {};
    const month = Number(name) || indexIn(MONTHS, name) + 1;
    const midnight = dayOf(Number(year), month, Number(day));
    // February 30 would carry over into March.
    return (0,text_zone/* localParts */.IY)(midnight, 'UTC').month === month ? midnight : undefined;
}
function relativeDay(words, { year, month, day, weekday }) {
    const inDays = (days) => dayOf(year, month, day) + days * text_time/* DAY */.d_;
    const monthEnd = (months) => dayOf(year, month + months + 1, 0);
    if (words === 'today')
        return inDays(0);
    if (words === 'tomorrow')
        return inDays(1);
    if (/^end of (the )?month$/.test(words))
        return monthEnd(0);
    const named = indexIn(text_zone/* WEEKDAYS */.w4, words);
    if (named !== -1)
        return inDays((named - weekday + 7) % 7);
    const [, number, unit] = /^in (\d{1,4}|a) (day|week|month)s?$/.exec(words) ?? [];
    const amount = number === 'a' ? 1 : Number(number);
    if (unit === 'month')
        return Math.min(dayOf(year, month + amount, day), monthEnd(amount));
    return unit === undefined ? undefined : inDays(unit === 'week' ? amount * 7 : amount);
}

;// CONCATENATED MODULE: ./src/market/open-and-end.ts







/** The start and the end of a market. Both are judged as of when they happened, however late the run comes. */
/**
 * The entry that opens a market, or why it is refused. `entries` are the journal entries that are not in `book`.
 * Until the market has an issue, the comment's id stands in for its number.
 */
function openingOf({ target, deadline: text, opening }, comment, { targets, rules, createdIssues }, book, entries) {
    const deadline = readDeadline(text, comment.at, rules.zone);
    if ('reason' in deadline)
        return deadline;
    const found = targets.get(targetKey(target)) ?? 'missing';
    if (typeof found === 'string')
        return badTarget[found](target);
    if (found.target.kind !== target.kind)
        return badTarget.otherKind(found.target);
    const state = stateAt(found, comment.at);
    if (state !== 'open')
        return badTarget.done(found.target, state);
    const issue = createdIssues.get(comment.id) ?? comment.id;
    const question = {
        ...deadline,
        issue,
        target: found.target,
        opened: comment.at,
        liquidity: rules.liquidity,
        opening,
    };
    const entry = { kind: 'open', ...comment, question };
    const ordered = entries.toSorted(chronologically);
    const earlier = ordered.filter((other) => chronologically(other, entry) < 0);
    const outcome = replay_replay(book, [...earlier, entry]).results.at(-1)?.outcome;
    if (outcome?.kind === 'refused')
        return outcome;
    // GitHub may list an earlier comment late. It must not displace a market that people are already trading in.
    const duplicate = duplicateOf(replay_replay(book, ordered).book, question);
    return duplicate ? refuse.duplicate(duplicate.issue) : entry;
}
/**
 * The entry that ends a market, if it is due. GitHub does not say when a target or a market's issue was deleted, so
 * such an end is dated `lastSeen`, the time of the ledger's latest entry. No order can then profit from knowing of
 * the deletion.
 */
function endingOf(question, snapshot, lastSeen) {
    const { issue, target, opened } = question;
    const found = snapshot.targets.get(targetKey(target)) ?? 'missing';
    if (found === 'unreadable')
        throw new failure/* Failure */.H('missing_permission', missingPermission(target));
    const entry = { kind: 'end', id: 0, on: issue, at: Math.max(lastSeen, opened) };
    if (found === 'missing')
        return { ...entry, cause: 'target_gone' };
    const end = endOf(question, found, snapshot.now);
    if (end)
        return { ...entry, ...end };
    return snapshot.threads.has(issue) ? undefined : { ...entry, cause: 'market_gone' };
}

;// CONCATENATED MODULE: ./src/market/command-comments.ts




/**
 * A comment's command. Comments by Apps are ignored, so that two Apps cannot answer each other for ever. So are
 * Docket's own replies, which appear under a person's name if Docket runs with that person's token.
 */
function commandCommentOf({ id, at, author, body, edit }, on) {
    const command = author && !(0,state_thread/* isBot */.w2)(author) && !(0,marks/* markIn */.bk)(body) ? commandIn(body) : undefined;
    if (!author || !command)
        return undefined;
    return { comment: { id, at: seconds(at), on, who: author }, command, edited: edit !== undefined };
}
const commandCommentsIn = (threads) => [...threads.values()].flatMap(({ number, comments }) => comments.flatMap((comment) => commandCommentOf(comment, number) ?? []));

;// CONCATENATED MODULE: ./src/market/new-commands.ts













const MAX_REASON = 200;
/** More than any balance or order can be, and little enough to store. */
const MAX_AMOUNT = 1e9 * CREDIT;
/**
 * Who gave the commands that are still to be classified, and the roles that they take. A role changes nothing for a
 * command that the ledger holds, or that another job has refused or answered.
 */
function rolesNeeded({ ledger, threads, trust, job }) {
    const entered = new Set(journalOf(ledger).map(({ id }) => id));
    const posted = new Map([...threads.values()].map((thread) => [thread.number, postedOn(thread, trust).keys]));
    return commandCommentsIn(threads)
        .filter((given) => !isInLedger(ledger, entered, given))
        .filter(({ comment }) => (posted.get(comment.on)?.get(String(comment.id)) ?? job) === job)
        .map(({ comment, command }) => [comment.who, command.kind === 'void' ? ['read', 'maintain'] : ['read']]);
}
const isInLedger = (ledger, entered, { comment, command: { kind } }) => comment.at <= ledger.cursor ||
    entered.has(comment.id) ||
    ((kind === 'create' || kind === 'order' || kind === 'void') &&
        isFolded(ledger, comment, kind === 'create'));
/** `present` is the book with the ledger's journal replayed. */
function classifyCommands(snapshot, present) {
    const { ledger, threads, roles, trust } = snapshot;
    const [book, journal] = [bookOf(ledger), journalOf(ledger)];
    const commands = { entries: [], needingIssues: [], replyOnly: [], early: [] };
    const live = new Map();
    const watch = (question) => {
        live.set(question.issue, question);
        const end = endingOf(question, snapshot, Math.max(ledger.last.at, journal.at(-1)?.at ?? 0));
        if (end)
            commands.entries.push(end);
    };
    present.markets.forEach(watch);
    function classify({ comment, command, edited }) {
        const thread = threads.get(comment.on);
        const onMarket = live.has(comment.on) || (thread !== undefined && looksLikeMarket(thread));
        if (command.kind === 'help' && !onMarket && comment.on !== snapshot.ledgerNumber)
            return 'ignored';
        const enters = command.kind === 'create' || command.kind === 'order' || command.kind === 'void';
        const role = roles.get(comment.who.id);
        if (!role)
            return refuse.stranger;
        if (edited)
            return refuse.edited;
        if (command.kind === 'refused')
            return command;
        if (!enters)
            return command.kind;
        if (command.kind === 'create')
            return openingOf(command, comment, snapshot, book, [...journal, ...commands.entries]);
        const market = live.get(comment.on);
        if (!market) {
            if (!thread || !onMarket)
                return refuse.notAMarket;
            const known = book.markets.has(comment.on) || journal.some(({ on }) => on === comment.on);
            const young = thread.open && (0,state_trust/* trusts */.i)(trust, thread.author) && showsOpenPage(thread.body);
            const opening = !known && young && snapshot.now - comment.at < OVERLAP;
            return opening ? 'early' : refuse.closed;
        }
        if (command.kind === 'void') {
            const why = (0,markdown/* shorten */.ml)(command.why, MAX_REASON);
            return (0,state_thread/* atLeast */.jZ)(role, 'maintain') ? { kind: 'void', ...comment, why } : refuse.notMaintainer;
        }
        const target = snapshot.targets.get(targetKey(market.target));
        const insider = typeof target === 'object' && target.insiders.includes(comment.who.id);
        const order = { ...command.order, amount: Math.min(command.order.amount, MAX_AMOUNT) };
        return { kind: 'order', ...comment, order, insider, terms: snapshot.rules.terms };
    }
    /**
     * Call this only for a command that Docket has not refused: a posted refusal is final, even if its cause has gone.
     */
    function enter(entry) {
        commands.entries.push(entry);
        if (entry.kind !== 'open')
            return;
        if (snapshot.createdIssues.has(entry.id))
            watch(entry.question);
        else
            commands.needingIssues.push(entry);
    }
    const entered = new Set(journal.map(({ id }) => id));
    const posted = new Map([...threads.values()].map((thread) => [thread.number, postedOn(thread, trust)]));
    for (const given of commandCommentsIn(threads).sort((a, b) => chronologically(a.comment, b.comment))) {
        const { comment } = given;
        const result = isInLedger(ledger, entered, given) ? 'ignored' : classify(given);
        if (result === 'ignored')
            continue;
        const { keys, answered } = posted.get(comment.on) ?? {};
        const dismissed = keys?.has(String(comment.id));
        if (result === 'early') {
            if (!dismissed)
                commands.early.push(comment);
        }
        else if (typeof result === 'string' || result.kind === 'refused') {
            // An order that already has a receipt is not refused for having been edited since.
            if (dismissed || !answered?.has(comment.id))
                commands.replyOnly.push({ comment, outcome: result });
        }
        else if (!dismissed)
            enter(result);
    }
    commands.entries.sort(chronologically);
    return commands;
}

;// CONCATENATED MODULE: ./src/market/decide.ts











/** How many finished entries stay in the journal, so that a slow run's write can be merged in among them. */
const KEPT_ENTRIES = 12;
/**
 * Plans a run's next writes. Those that GitHub has refused (`isRefused`) are left out, so that they block no others.
 */
function decide(snapshot, isRefused) {
    const stored = replay_replay(bookOf(snapshot.ledger), journalOf(snapshot.ledger));
    const { entries, needingIssues, replyOnly, early } = classifyCommands(snapshot, stored.book);
    const remainingAfter = (replayed, until) => {
        const answerable = replyOnly.filter(({ comment }) => !until || chronologically(comment, until) < 0);
        const notes = [
            ...notesOf(replayed),
            ...answerable.map((item) => replyOnlyNote(item, replayed.book, snapshot)),
        ];
        const writes = pendingWrites(snapshot, replayed, notes).filter(({ effect }) => !isRefused(effect));
        return {
            notes,
            effects: writes.map(({ effect }) => effect),
            open: writes.flatMap(({ finishes }) => finishes ?? []),
        };
    };
    const before = remainingAfter(stored);
    const [unfinished] = [...before.open, ...entries, ...early].sort(chronologically);
    const { ledger: compacted, freed } = compactLedger(snapshot, stored, unfinished);
    const admitted = entriesThatFit(journalOf(compacted), entries);
    const ledger = withEntries(compacted, admitted);
    const replayed = replay_replay(bookOf(ledger), journalOf(ledger));
    const { notes, effects } = remainingAfter(replayed, entries[admitted.length]);
    const busy = new Set([...stored.results.map(({ entry }) => entry), ...entries].map(marketOf));
    const closings = orphanClosings(snapshot, replayed.book, busy).filter((effect) => !isRefused(effect));
    return {
        needingIssues,
        ledger,
        mustWrite: admitted.length > 0 || freed,
        cursorPassedCommand: before.notes.some(({ at }) => at > snapshot.ledger.cursor && at <= ledger.cursor),
        admitted,
        effects: [...effects, ...closings],
        book: replayed.book,
        notes: [...before.notes, ...notes],
        waiting: [...early, ...entries.slice(admitted.length)],
    };
}
function replyOnlyNote({ comment, outcome }, book, { rules }) {
    if (typeof outcome !== 'string')
        return noteOn(comment, outcome);
    const texts = {
        balance: () => balanceText(book, traderOf(book, comment.who, rules.terms.startingCredits)),
        leaderboard: () => leaderboardText(book, comment.who.id),
        help: () => helpText(rules),
    };
    return noteOn(comment, { kind: 'answered', reason: outcome, text: texts[outcome] });
}
/**
 * Moves finished entries from the journal into the book, and advances the cursor. `freed` is whether that removed a
 * settled market, which makes room in the ledger.
 */
function compactLedger({ ledger, listedAt }, { results }, unfinished) {
    const horizon = listedAt - OVERLAP;
    const finished = results.filter(({ entry }) => !unfinished || chronologically(entry, unfinished) < 0);
    const settled = finished.findLastIndex(({ outcome }) => outcome.kind === 'settled') + 1;
    const old = finished.filter(({ entry }) => entry.at <= horizon).length;
    const amount = Math.max(settled, old, finished.length - KEPT_ENTRIES);
    const waiting = [results[amount]?.entry.at ?? Infinity, unfinished?.at ?? Infinity];
    return {
        ledger: foldJournal(ledger, amount, Math.min(horizon, ...waiting.map((at) => at - 1))),
        freed: settled > 0,
    };
}
/**
 * As many of `entries` as fit in the journal. If the journal cannot be compacted to make room, the first is taken
 * even though it does not fit, so that a backlog of any size gets through.
 */
function entriesThatFit(journal, entries) {
    const blocker = journal.at(-KEPT_ENTRIES - 1);
    let bytes = sum(journal.map(entryBytes));
    const overflow = entries.findIndex((entry, index) => {
        bytes += entryBytes(entry);
        return (bytes > JOURNAL_BYTES && (index > 0 || (blocker !== undefined && chronologically(blocker, entry) < 0)));
    });
    return overflow === -1 ? [...entries] : entries.slice(0, overflow);
}

// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/github/find-or-create.ts
var find_or_create = __webpack_require__(4765);
// EXTERNAL MODULE: ./src/github/issue-index.ts
var issue_index = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/github/thread.ts
var thread = __webpack_require__(703);
// EXTERNAL MODULE: ./src/state/history.ts
var state_history = __webpack_require__(9025);
// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
;// CONCATENATED MODULE: ./src/actions/market/context.ts


/** GitHub's time in whole seconds, never later than it really is. */
const nowOf = ({ clock }) => Math.floor(clock.now() / text_time/* SECOND */.Z2);
/** Closes an issue that duplicates one opened by a racing run. If that fails, a later run finds it by its label. */
async function closeDuplicate(step, winner, issue, labels) {
    const body = `Two runs opened this at once. #${winner} is the one in use.`;
    await new issue_writer/* IssueWriter */.Du(step, () => true).write([
        { kind: 'edit', issue, title: `Duplicate of #${winner}`, body },
        { kind: 'close', issue, reason: 'not_planned' },
        ...labels.map((label) => ({ kind: 'unlabel', issue, label })),
    ]);
}

;// CONCATENATED MODULE: ./src/actions/market/find-ledger.ts


















/** How far back, in seconds, a repository without a ledger is searched for a `/market create`. */
const LOOK_BACK = (7 * text_time/* DAY */.d_) / text_time/* SECOND */.Z2;
const openLedger = (context, issue) => (0,thread/* openState */.Gf)(context.github, context.run.repo, issue, LEDGER, context.trusted);
const ledgerGone = (number) => new failure/* Failure */.H('state_unverified', `The ledger, #${number}, was deleted or transferred, or its author is not in trusted_authors. To start again with new balances, close every open market issue.`);
/**
 * Finds the ledger. `likely` are the issues that its label and the event point to. If none is it, others are
 * searched.
 */
async function findLedger(context, likely) {
    for (const issue of likely.toSorted((a, b) => a.number - b.number)) {
        const ledger = await openLedger(context, issue);
        if (ledger)
            return adoptLedger(context, await lowestLedger(context, ledger), likely);
    }
    const { github, run, trusted } = context;
    const markets = (await (0,lookup/* askFor */.dq)(github, labelledMarketsLookup(run.repo, 'OPEN, CLOSED'), 'list the markets'))
        .filter(({ author }) => (0,state_trust/* trusts */.i)(trusted, author))
        .map(({ body, closedAt }) => ({ ledger: originIn(body)?.ledger ?? 0, closedAt }))
        .filter(({ ledger }) => ledger > 0);
    const hints = markets.map(({ ledger }) => ledger);
    const found = (await firstLedger(context, hints)) ?? (await searchSince(context, nowOf(context))).ledger;
    if (found)
        return adoptLedger(context, found, []);
    const orphan = markets.find(({ closedAt }) => closedAt === null);
    if (orphan)
        throw ledgerGone(orphan.ledger);
    // The commands that an earlier ledger carried out must not be carried out again.
    const ends = markets.map(({ closedAt }) => seconds(closedAt ?? '') - 1);
    return { kind: 'none', cursor: Math.max(nowOf(context) - LOOK_BACK, ...ends) };
}
/**
 * Opens the ledger's issue, unless there is one after all. Every issue is searched first, since a ledger may have lost
 * its label together with all its markets, and GitHub's filter by author can miss an App's issues.
 */
async function createLedger(context, cursor) {
    const { github, run, trusted } = context;
    const { ledger: existing, highest } = await searchSince(context, 0);
    if (existing)
        return adoptLedger(context, existing, []);
    const ledger = emptyLedger(cursor);
    const text = ledgerText('', ledger, bookOf(ledger), new Map());
    const body = (0,state_history/* firstBodyWith */.jP)(text, ledger, { repo: context.repoId, after: highest }, LEDGER, trusted);
    const isSame = (issue) => looksLikeLedger(context, issue);
    const wanted = { title: LEDGER_TITLE, body, labels: [LEDGER_LABEL], isSame };
    const { number, made } = await (0,find_or_create/* findOrCreate */.f)(github, run.repo, { summaries: [], highest }, wanted);
    const lowest = await readLedger(context, number);
    if (!lowest)
        throw ledgerGone(number);
    if (made && made.number !== number)
        await closeDuplicate(context, number, made, made.labels);
    return adoptLedger(context, lowest, []);
}
async function searchSince(context, time) {
    const { summaries: issues, highest } = await issue_index/* IssueIndex */.O.read(context.github, context.run.repo, time * text_time/* SECOND */.Z2);
    return { ledger: await firstLedger(context, ledgersAmong(context, issues)), highest };
}
const looksLikeLedger = ({ trusted }, { author, firstBody }) => (0,state_trust/* trusts */.i)(trusted, author) && claimsToBeLedger(firstBody);
const ledgersAmong = (context, issues) => issues.filter((issue) => looksLikeLedger(context, issue)).map(({ number }) => number);
async function readLedger(context, number) {
    const issue = await (0,lookup/* askFor */.dq)(context.github, ledgerLookup(context.run.repo, number), `read #${number}`);
    return issue && openLedger(context, issue);
}
async function firstLedger(context, numbers) {
    for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
        const ledger = await readLedger(context, number);
        if (ledger)
            return lowestLedger(context, ledger);
    }
    return undefined;
}
/** Of the ledgers that racing runs made, the lowest number counts. No other is ever written to. */
async function lowestLedger(context, ledger) {
    const { issue, uncheckedAfter = issue.number } = ledger;
    const others = await (0,issue_index/* issuesBetween */.$)(context.github, context.run.repo, uncheckedAfter, issue.number);
    return (await firstLedger(context, ledgersAmong(context, others))) ?? ledger;
}
/** Makes sure that the ledger has its label, and closes its unused duplicates among `others`. */
async function adoptLedger(context, ledger, others) {
    if (context.dryRun)
        return ledger;
    const { number } = ledger.issue;
    if (!(0,state_thread/* labelOf */.Wy)(ledger.issue, LEDGER_LABEL))
        await (0,issues/* addLabels */.Nl)(context.github, context.run.repo, number, [LEDGER_LABEL]).catch((0,issue_writer/* warnOfRefusal */.OC)(context));
    for (const issue of others.filter((other) => other.number > number)) {
        const label = (0,state_thread/* labelOf */.Wy)(issue, LEDGER_LABEL);
        // Only a ledger that was never written to still has `uncheckedAfter`.
        if (label && (await openLedger(context, issue))?.uncheckedAfter !== undefined)
            await closeDuplicate(context, number, issue, [label]);
    }
    return ledger;
}

;// CONCATENATED MODULE: ./src/actions/market/market-issues.ts









/**
 * Gives each new market its issue, and returns the numbers by the ids of the comments that asked for them.
 * A killed or racing run may have made one already: the lowest number for a comment counts.
 */
async function createMarketIssues(context, { ledgerNumber: ledger, targets }, entries) {
    const { github, run, trusted } = context;
    const issueIndex = await issue_index/* IssueIndex */.O.read(github, run.repo, (entries[0]?.at ?? 0) * text_time/* SECOND */.Z2);
    const numbers = new Map();
    for (const { id, question } of entries) {
        const target = targets.get(targetKey(question.target));
        const { number, made } = await (0,find_or_create/* findOrCreate */.f)(github, run.repo, issueIndex, {
            title: marketTitle(question, typeof target === 'object' ? target.title : ''),
            body: firstMarketBody(openPage(newMarket(question), emptyBook(), ledger), { ledger, comment: id }),
            labels: marketLabels(question),
            isSame: ({ author, firstBody }) => (0,state_trust/* trusts */.i)(trusted, author) && originIn(firstBody)?.comment === id,
        });
        if (made && made.number !== number)
            await closeDuplicate(context, number, made, made.labels);
        numbers.set(id, number);
    }
    return numbers;
}

;// CONCATENATED MODULE: ./src/actions/market/catch-up.ts








/** It takes two rounds to handle a full journal of orders, so this many rounds handle thousands. */
const ROUNDS = 120;
/**
 * If a run lists more comments than this, it writes the ledger just to advance the cursor, so later runs list fewer.
 */
const LONG_LIST = 50;
/** Decides, writes and looks again until the ledger holds every command and the issues show it. */
async function catchUp(context, reader, writer) {
    const notes = new Map();
    const entered = new Set();
    const remember = (plan) => {
        for (const { id } of plan.admitted)
            entered.add(id);
        for (const note of plan.notes)
            notes.set(`${note.on} ${note.id}`, note);
        return [...notes.values()];
    };
    // True while only the issues just written to have been read again. That is enough to see that nothing is left to
    // do, but any further write needs a full read first.
    let partlyRead = false;
    for (let round = 0; round < ROUNDS; round++) {
        const plan = decide(reader.snapshot, writer.isRefused);
        const write = ledgerWriteFor(plan, reader, writer.saved);
        if ((0,dry_run/* isDryRun */.v)(context, writesOf(plan)) || !(write || plan.mustWrite || plan.effects.length > 0))
            return { plan, notes: remember(plan), entered };
        if (partlyRead)
            partlyRead = false;
        else if (plan.needingIssues.length > 0)
            await createIssues(context, reader, plan);
        else if (!write || (await writer.saveLedger(write))) {
            remember(plan);
            partlyRead = plan.effects.length === 0 || (await writer.apply(plan.effects));
        }
        if (!partlyRead)
            await reader.refresh();
    }
    throw new failure/* Failure */.H('limit_exceeded', `Commands were still waiting after ${ROUNDS} rounds. Re-run the job to go on.`);
}
/** The ledger comes first, since each market's issue names it. */
async function createIssues(context, reader, { needingIssues }) {
    if (reader.ledgerIssue.kind === 'none')
        reader.ledgerIssue = await createLedger(context, reader.ledgerIssue.cursor);
    else
        for (const [id, number] of await createMarketIssues(context, reader.snapshot, needingIssues))
            reader.createdIssues.set(id, number);
}
/**
 * The write that the ledger's issue needs, if any. A run makes a repair only in its first write, so that racing runs
 * do not keep rewriting each other's ledger.
 */
function ledgerWriteFor({ ledger, book, mustWrite, cursorPassedCommand }, { ledgerIssue, snapshot, listed }, saved) {
    if (ledgerIssue.kind === 'none')
        return undefined;
    const { issue, state, intact } = ledgerIssue;
    const text = ledgerText(issue.body, ledger, book, snapshot.threads);
    const repair = !saved && (!intact || cursorPassedCommand || (listed > LONG_LIST && ledger.cursor > state.cursor));
    // A merged ledger may be too large for the body. Both sides stay in the edit history, so it can wait until it fits.
    const outOfDate = (repair || text !== (0,block/* withoutBlock */.E5)(issue.body)) && roomBeside(ledger) >= 0;
    return mustWrite || outOfDate ? { issue, ledger, text } : undefined;
}
const writesOf = ({ needingIssues, mustWrite, effects }) => [
    ...needingIssues.map(({ question }) => `open a market issue: ${questionText(question)}`),
    ...(mustWrite ? ['write the ledger'] : []),
    ...effects,
];

;// CONCATENATED MODULE: ./src/github/market/comments.ts

/** The comments of every issue and pull request that were written or edited since a time. The list may lag. */
async function commentsSince(github, repo, since) {
    const call = { to: "list the repository's comments", needs: 'issues: read' };
    // Newest first: a comment that arrives between two pages then repeats an item, and skips none.
    const query = { since: (0,text_time/* isoTime */.Ly)(since * text_time/* SECOND */.Z2), sort: 'created', direction: 'desc', per_page: 100 };
    let reply = await github.send('GET /repos/{owner}/{repo}/issues/comments', { ...repo, ...query }, call);
    const comments = [...reply.data];
    for (let next; (next = /<([^>]+)>; rel="next"/.exec(reply.headers.link ?? '')?.[1]);) {
        reply = await github.send(`GET ${next}`, {}, call);
        comments.push(...reply.data);
    }
    return comments.map((comment) => ({
        ...comment,
        body: comment.body ?? '',
        on: Number(comment.issue_url.split('/').at(-1)),
    }));
}

;// CONCATENATED MODULE: ./src/github/market/targets.ts


const ISSUE_OR_PULL = `title author ${graphql/* ACTOR */.W1} assignees(first: 10) { nodes { databaseId } } closedAt
  timelineItems(last: 100, itemTypes: [CLOSED_EVENT, REOPENED_EVENT]) {
    nodes { __typename ... on ClosedEvent { createdAt stateReason } ... on ReopenedEvent { createdAt } }
  }`;
const MILESTONE = 'number title closedAt';
function fieldOf({ kind, number, name }) {
    if (kind === 'release')
        return `release(tagName: ${(0,graphql/* literal */.eu)(name)}) { publishedAt }`;
    if (kind === 'milestone') {
        return number > 0
            ? `milestone(number: ${number}) { ${MILESTONE} }`
            : `milestones(query: ${(0,graphql/* literal */.eu)(name)}, first: 100) { nodes { ${MILESTONE} } }`;
    }
    return `issueOrPullRequest(number: ${number}) {
    __typename ... on Issue { ${ISSUE_OR_PULL} stateReason } ... on PullRequest { ${ISSUE_OR_PULL} mergedAt }
  }`;
}
const CLOSINGS = {
    NOT_PLANNED: 'not_planned',
    DUPLICATE: 'duplicate',
};
function issueOrPullOf(number, node) {
    const kind = node.__typename === 'Issue' ? 'issue' : 'pr';
    const closing = (at, reason) => ({
        at: seconds(at),
        to: kind === 'pr' ? 'closed_unmerged' : (CLOSINGS[reason ?? ''] ?? 'done'),
    });
    const changes = node.timelineItems.nodes.map(({ __typename, createdAt, stateReason }) => __typename === 'ClosedEvent' ? closing(createdAt, stateReason) : { at: seconds(createdAt), to: 'open' });
    // The timeline may not show a close yet.
    if (node.closedAt && (changes.at(-1)?.to ?? 'open') === 'open')
        changes.push(closing(node.closedAt, node.stateReason));
    return {
        target: { kind, number, name: '' },
        title: node.title,
        insiders: [
            (0,graphql/* personOf */.Re)(node.author)?.id ?? [],
            ...node.assignees.nodes.map(({ databaseId }) => databaseId),
        ].flat(),
        changes: [...changes, ...doneAt(node.mergedAt)].sort((a, b) => a.at - b.at),
    };
}
const doneAt = (at) => at ? [{ at: seconds(at), to: 'done' }] : [];
function milestoneOf({ name }, answer) {
    const node = 'nodes' in answer
        ? (answer.nodes.find(({ title }) => title === name) ??
            answer.nodes.find(({ title }) => title.toLowerCase() === name.toLowerCase()))
        : answer;
    if (!node)
        return 'missing';
    const { number, title, closedAt } = node;
    return {
        target: { kind: 'milestone', number, name: title },
        title,
        insiders: [],
        changes: doneAt(closedAt),
    };
}
function targetResultOf(target, node) {
    if (target.kind === 'release') {
        // A missing release is no error: the market asks whether it will be published.
        const changes = doneAt(node?.publishedAt);
        return { target, title: target.name, insiders: [], changes };
    }
    if (!node)
        return 'missing';
    return target.kind === 'milestone'
        ? milestoneOf(target, node)
        : issueOrPullOf(target.number, node);
}
const targetsLookup = (repo, targets) => ({
    fields: targets.length > 0
        ? [(0,graphql/* repository */.Jk)(repo, targets.map((target, at) => `t${at}: ${fieldOf(target)}`).join('\n'))]
        : [],
    needs: 'issues: read',
    tolerate: graphql/* isMissingOrForbidden */.zg,
    read: ([answer], errors) => targets.map((target, at) => {
        const forbidden = errors.some((error) => error.path?.[1] === `t${at}` && (0,graphql/* isForbidden */.US)(error));
        return [
            target,
            forbidden ? 'unreadable' : targetResultOf(target, answer[`t${at}`]),
        ];
    }),
});

;// CONCATENATED MODULE: ./src/github/market/threads.ts




const commentsField = (since, page = 'first: 100') => `timelineItems(${page}, itemTypes: [ISSUE_COMMENT], since: ${(0,graphql/* literal */.eu)((0,text_time/* isoTime */.Ly)(since * text_time/* SECOND */.Z2))}) {
    ${graphql/* PAGE_INFO */.nW}
    nodes { ... on IssueComment { ${thread_nodes/* BARE_COMMENT */.XW} lastEditedAt editor ${graphql/* ACTOR */.W1} } }
  }`;
const marketThreadFields = (since) => `__typename id number title body closed author ${graphql/* ACTOR */.W1} labels(first: 100) { nodes { name } } ${commentsField(since)}`;
const either = (number, fields) => `issueOrPullRequest(number: ${number}) { ... on Issue { ${fields} } ... on PullRequest { ${fields} } }`;
/** The first page of comments, joined with the last page if the two overlap. */
function joined({ timelineItems: first, lastPage: last }) {
    const overlap = first.nodes.findIndex(({ id }) => id === last?.nodes[0]?.id);
    return last && overlap !== -1
        ? { ...last, nodes: [...first.nodes.slice(0, overlap), ...last.nodes] }
        : first;
}
/** Reads the pages of comments that did not come with the issue. */
async function marketThreadOf(github, repo, node, since) {
    const { number, title, closed } = node;
    const comments = await (0,graphql/* allNodes */.Bq)(joined(node), async (cursor) => {
        const query = `query { ${(0,graphql/* repository */.Jk)(repo, `it: ${either(number, commentsField(since, `first: 100${(0,graphql/* after */.Pl)(cursor)}`))}`)} }`;
        const call = { to: `read the comments of #${number}`, needs: 'issues: read' };
        const { data } = await github.query(query, {}, call);
        return data.repository.it?.timelineItems;
    });
    return {
        number,
        title,
        nodeId: node.id,
        body: (0,decode/* withLf */.$)(node.body),
        author: (0,graphql/* personOf */.Re)(node.author),
        open: !closed,
        pull: node.__typename === 'PullRequest',
        labels: (node.labels?.nodes ?? []).map(({ name }) => name),
        comments: comments.map((comment) => (0,thread_nodes/* commentOf */.vm)({ ...comment, userContentEdits: null, reactionGroups: null })),
    };
}
function marketThreadsLookup(github, repo, wanted) {
    const fields = wanted.map(({ number, since, busy }) => {
        const lastPage = busy ? ` lastPage: ${commentsField(since, 'last: 100')}` : '';
        return `n${number}: ${either(number, marketThreadFields(since) + lastPage)}`;
    });
    return {
        fields: fields.length > 0 ? [(0,graphql/* repository */.Jk)(repo, fields.join('\n'))] : [],
        needs: 'issues: read',
        tolerate: graphql/* isMissingOrForbidden */.zg,
        async read([answer], errors) {
            const found = [];
            for (const { number, since } of wanted) {
                const node = answer[`n${number}`];
                if (node)
                    found.push(await marketThreadOf(github, repo, node, since));
            }
            return {
                found,
                unreadable: errors.filter(graphql/* isForbidden */.US).map(({ path }) => Number(String(path?.[1]).slice(1))),
            };
        },
    };
}

// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
;// CONCATENATED MODULE: ./src/market/read-set.ts



/** The issues, targets and people that a run must read before it decides. */
class ReadSet {
    issues = new Set();
    targets = new Map();
    people = new Map();
    get size() {
        return this.issues.size + this.targets.size + this.people.size;
    }
    addLedger(ledger) {
        const journal = journalOf(ledger);
        const opened = journal.flatMap((entry) => (entry.kind === 'open' ? [entry.question] : []));
        for (const { issue, target } of [...bookOf(ledger).markets.values(), ...opened]) {
            this.issues.add(issue);
            this.addTarget(target);
        }
        for (const entry of journal)
            this.issues.add(entry.on).add(marketOf(entry));
    }
    addCommand({ comment, command }) {
        this.issues.add(comment.on);
        this.people.set(comment.who.login, comment.who);
        if (command.kind === 'create')
            this.addTarget(command.target);
    }
    addTarget(target) {
        this.targets.set(targetKey(target), target);
    }
}

;// CONCATENATED MODULE: ./src/actions/market/reader.ts















/** The most issues, and the most people, in one query. */
const BATCH = 150;
/** An issue with more listed comments than this may have more than a page of them. */
const BUSY = 50;
/** A second read of an issue's comments starts this many seconds before the first was made. */
const MARGIN = 60;
const restCommandComment = ({ id, body = '', user, created_at: at }, on) => commandCommentOf({ id, at, body, author: user && { id: user.id, login: user.login } }, on);
/** The numbers that occur more than `BUSY` times. */
function busyAmong(numbers) {
    const counts = new Map();
    for (const number of numbers)
        counts.set(number, (counts.get(number) ?? 0) + 1);
    return new Set([...counts].filter(([, amount]) => amount > BUSY).map(([number]) => number));
}
/** What a run has read of the repository. It starts from the comments since the cursor, and can read again. */
class MarketReader {
    context;
    ledgerIssue;
    createdIssues = new Map();
    /** The pull requests that the token may not read. */
    unreadable = new Set();
    /** How many comments had to be listed. */
    listed = 0;
    listedAt = 0;
    now = 0;
    labelled = [];
    readSet = new ReadSet();
    threads = new Map();
    readAt = new Map();
    targets = new Map();
    roles;
    busy = new Set();
    checked = new Set();
    constructor(context, ledgerIssue) {
        this.context = context;
        this.ledgerIssue = ledgerIssue;
        this.roles = new roles/* Roles */.Y(context.github, context.run.repo);
    }
    /** `trigger` is the command that started the run. GitHub's list of comments lags, and may not show it yet. */
    static async begin(context, ledgerIssue, trigger) {
        const reader = new MarketReader(context, ledgerIssue);
        const { cursor } = reader.ledger;
        reader.listedAt = nowOf(context);
        const comments = await commentsSince(context.github, context.run.repo, cursor);
        reader.listed = comments.length;
        reader.busy = busyAmong(comments.map(({ on }) => on));
        const listed = comments.map((comment) => restCommandComment(comment, comment.on));
        for (const given of [...listed, trigger])
            if (given && given.comment.at > cursor)
                reader.readSet.addCommand(given);
        // A run that posted a reply twice may have been killed before it deleted one. A settled market is no longer in
        // the ledger, so only the repeated reply leads back to its issue.
        for (const number of withRepeats(comments))
            reader.readSet.issues.add(number);
        await reader.refresh();
        // The outputs give the balance of a collaborator, even if another run has taken the command.
        if (trigger)
            await reader.roles.confirm(trigger.comment.who, ['read']);
        return reader;
    }
    get ledger() {
        return this.ledgerIssue.kind === 'none' ? emptyLedger(this.ledgerIssue.cursor) : this.ledgerIssue.state;
    }
    get snapshot() {
        const { context, ledgerIssue, now, listedAt, ledger, targets, roles, labelled, createdIssues } = this;
        const ledgerNumber = ledgerIssue.kind === 'none' ? 0 : ledgerIssue.issue.number;
        const run = { job: context.run.job, rules: context.rules, trust: context.trusted };
        return {
            ...run,
            now,
            listedAt,
            ledger,
            ledgerNumber,
            threads: this.threads,
            targets,
            roles: roles.found,
            labelled,
            createdIssues,
        };
    }
    /** Reads again, and goes on until the results name no issue, target or person that has not been read. */
    async refresh() {
        for (const number of this.createdIssues.values())
            this.readSet.issues.add(number);
        this.readSet.addLedger(this.ledger);
        for (let size = -1; size < this.readSet.size;) {
            size = await this.read();
            this.readSet.addLedger(this.ledger);
            for (const given of commandCommentsIn(this.threads))
                this.readSet.addCommand(given);
        }
        for (const [person, roles] of rolesNeeded(this.snapshot))
            await this.roles.confirm(person, roles);
    }
    /** The time from which an issue's comments are not known yet. */
    since(number) {
        const readAt = this.readAt.get(number);
        return readAt === undefined ? this.ledger.cursor : readAt - MARGIN;
    }
    /** Takes in an issue whose comments were read from `since` on. */
    update(thread, since) {
        const fresh = new Set(thread.comments.map(({ id }) => id));
        const before = this.threads.get(thread.number)?.comments ?? [];
        const older = before.filter(({ id, at }) => seconds(at) < since && !fresh.has(id));
        this.threads.set(thread.number, {
            ...thread,
            comments: [...older, ...thread.comments].sort((a, b) => a.id - b.id),
        });
    }
    forget(number, { id }) {
        const thread = this.threads.get(number);
        if (thread)
            this.threads.set(number, { ...thread, comments: thread.comments.filter((other) => other.id !== id) });
    }
    /**
     * Reads everything in `readSet`, and returns its size. Targets are read last, so that a run never sees an order
     * without also seeing an earlier close of its target.
     */
    async read() {
        const { context, ledgerIssue, readSet } = this;
        const { github } = context;
        const { repo } = context.run;
        const to = 'read the markets';
        this.now = nowOf(context);
        const wanted = [...readSet.issues].map((number) => ({
            number,
            since: this.since(number),
            busy: this.busy.has(number),
        }));
        const unchecked = [...readSet.people.values()].filter(({ login }) => !this.checked.has(login));
        const [issues = [], ...moreIssues] = (0,graphql/* chunks */.VN)(wanted, BATCH);
        const [people = [], ...morePeople] = (0,graphql/* chunks */.VN)(unchecked, BATCH);
        const threads = [];
        for (const batch of moreIssues)
            threads.push(await (0,lookup/* askFor */.dq)(github, marketThreadsLookup(github, repo, batch), to));
        for (const batch of morePeople)
            await (0,lookup/* askFor */.dq)(github, this.roles.list(batch), to);
        const answer = await (0,lookup/* ask */.kA)(github, {
            labelled: labelledMarketsLookup(repo, 'OPEN'),
            ledger: ledgerIssue.kind === 'none' ? (0,lookup/* known */.eO)(undefined) : ledgerLookup(repo, ledgerIssue.issue.number),
            threads: marketThreadsLookup(github, repo, issues),
            roles: this.roles.list(people),
            targets: targetsLookup(repo, [...readSet.targets.values()]),
        }, { to });
        threads.push(answer.threads);
        const found = new Map(threads.flatMap((batch) => batch.found).map((thread) => [thread.number, thread]));
        for (const { number, since } of wanted) {
            const thread = found.get(number);
            if (thread)
                this.update(thread, since);
            else
                this.threads.delete(number);
            this.readAt.set(number, this.now);
        }
        for (const number of threads.flatMap((batch) => batch.unreadable))
            this.unreadable.add(number);
        for (const { login } of unchecked)
            this.checked.add(login);
        for (const [target, result] of answer.targets) {
            // A milestone is asked for by its title, and known from then on by its number.
            for (const name of typeof result === 'object' ? [target, result.target] : [target]) {
                this.targets.set(targetKey(name), result);
                readSet.addTarget(name);
            }
        }
        this.labelled = answer.labelled;
        if (ledgerIssue.kind === 'stored') {
            const ledger = answer.ledger && (await openLedger(context, answer.ledger));
            if (!ledger)
                throw ledgerGone(ledgerIssue.issue.number);
            this.ledgerIssue = ledger;
        }
        return readSet.size;
    }
}

// EXTERNAL MODULE: ./src/state/effects.ts
var state_effects = __webpack_require__(3255);
;// CONCATENATED MODULE: ./src/actions/market/writer.ts









/** A locked or vanished issue, or a pull request that the token may not write to, must not stop every market. */
const isUnwritable = ({ effect, error }) => error.reason === 'issue_locked' ||
    error.status === 404 ||
    (error.reason === 'missing_permission' && !!effect.issue.pull);
/** A run's writes. Each method returns true if the reader now shows the result, and false if it must read again. */
class MarketWriter {
    context;
    reader;
    /** Whether the ledger has been written. */
    saved = false;
    toLedger;
    toIssues;
    constructor(context, reader) {
        this.context = context;
        this.reader = reader;
        this.toLedger = new issue_writer/* IssueWriter */.Du(context);
        this.toIssues = new issue_writer/* IssueWriter */.Du(context, isUnwritable);
    }
    /** Why replies on an issue cannot be posted, by its number. */
    get unwritable() {
        const needed = this.toIssues.givenUp.filter(({ effect }) => effect.kind !== 'delete-comment');
        return new Map(needed.map(({ effect, error }) => [effect.issue.number, error]));
    }
    /** Replies are grouped anew in each plan, so one that is refused stands for all on its issue. */
    isRefused = (effect) => effect.kind === 'comment'
        ? this.toIssues.givenUp.some((refusal) => (0,issue_writer/* isAlike */.HI)(refusal.effect, effect))
        : this.toIssues.skipped.has((0,state_effects/* writeKey */.TE)(effect));
    /** Also returns false if another run wrote at the same time and the two ledgers had to be merged. */
    async saveLedger({ issue, ledger, text }) {
        const body = (0,state_history/* bodyWith */.$H)(text, ledger, issue, LEDGER, this.context.trusted);
        const sent = await this.toLedger.send([{ kind: 'edit', issue, body }], LEDGER_FIELDS);
        const saved = sent.issue && (await openLedger(this.context, (0,thread_nodes/* issueOf */.v1)(sent.issue)));
        if (!saved)
            return false;
        this.reader.ledgerIssue = saved;
        this.saved = true;
        return sameLedger(saved.state, ledger);
    }
    /** Applies effects. If they are all on one issue, the last request reads that issue back. */
    async apply(effects) {
        const { context, reader } = this;
        const [number = 0, ...others] = new Set(effects.map(({ issue }) => issue.number));
        const since = reader.since(number);
        const fields = others.length === 0 ? marketThreadFields(since) : undefined;
        const { left, issue: node } = await this.toIssues.send(effects, fields);
        for (const effect of effects)
            if (effect.kind === 'delete-comment' && !left.includes(effect))
                reader.forget(effect.issue.number, effect.comment);
        // A pull request comes back without its fields.
        if (!node?.id)
            return false;
        const read = await marketThreadOf(context.github, context.run.repo, node, since);
        const earlier = reader.snapshot.threads.get(number)?.comments.filter(({ at }) => seconds(at) >= since);
        if ((0,state_effects/* isBehind */.Jm)(earlier ?? [], read.comments, effects))
            return false;
        reader.update(read, since);
        return true;
    }
}

;// CONCATENATED MODULE: ./src/actions/market/trade.ts

















const CONFIG = 'markets.yml';
/** Any event makes a run catch up on all markets, except a comment that gives no market command. */
const trade = async (step) => {
    const { event, payload, repo, serverUrl } = step.run;
    const issue = payload.issue;
    const body = (0,decode/* withLf */.$)(issue?.body ?? '');
    const labels = issue?.labels?.map(({ name }) => name) ?? [];
    const hint = claimsToBeLedger(body) ? issue?.number : originIn(body)?.ledger;
    const commented = event === 'issue_comment';
    if (commented && payload.action !== 'created')
        return (0,actions_step/* skipped */.h)('other_event', 'Only a new comment gives a command.');
    const trigger = commented && issue && payload.comment ? restCommandComment(payload.comment, issue.number) : undefined;
    const ours = hint !== undefined || looksLikeMarket({ body, labels }) || labels.includes(LEDGER_LABEL);
    if (commented && (!trigger || (trigger.command.kind === 'help' && !ours)))
        return (0,actions_step/* skipped */.h)('no_command', 'The comment gives no market command.');
    const first = await (0,lookup/* ask */.kA)(step.github, {
        viewer: lookup/* viewer */.lJ,
        config: (0,config/* configLookup */.rd)(step, CONFIG),
        labelled: labelledLedgersLookup(repo),
        candidate: hint ? ledgerLookup(repo, hint) : (0,lookup/* known */.eO)(undefined),
    }, { to: 'find the ledger' });
    const rules = await rulesIn(step, first.config);
    const context = { ...step, rules, trusted: step.trust(first.viewer), repoId: first.labelled.repo };
    const ledgerIssue = await findLedger(context, [...first.labelled.issues, first.candidate ?? []].flat());
    const reader = await MarketReader.begin(context, ledgerIssue, trigger);
    const writer = new MarketWriter(context, reader);
    const caughtUp = await catchUp(context, reader, writer);
    for (const number of reader.unreadable) {
        const message = `Docket cannot read the commands on #${number}. Add "pull-requests: write" to the job's permissions:.`;
        if (number === trigger?.comment.on)
            throw new failure/* Failure */.H('missing_permission', message);
        step.log.warning(message);
    }
    const issuesUrl = `${serverUrl}/${(0,graphql/* fullName */.fq)(repo)}/issues/`;
    const report = reportOf({
        ...caughtUp,
        snapshot: reader.snapshot,
        unwritable: new Set(writer.unwritable.keys()),
        trigger: trigger?.comment,
        issuesUrl,
    });
    if (step.dryRun)
        return { ...report, reason: 'dry_run' };
    return { ...report, failure: trigger && writer.unwritable.get(trigger.comment.on)?.message };
};
async function rulesIn(step, file) {
    if (file)
        return (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(691), __webpack_require__.e(356)]).then(__webpack_require__.bind(__webpack_require__, 6356))).readMarketRules(file);
    if (step.inputs.text('config_path') === undefined)
        return rules/* DEFAULT_RULES */.c;
    throw (0,config/* noSuchConfig */.dL)(step, CONFIG);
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

/***/ 4031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ DEFAULT_RULES)
/* harmony export */ });
const DEFAULT_RULES = {
    terms: { startingCredits: 1000, tradesPerMinute: 5, maxShares: 10_000, maxPosition: 0, barInsiders: false },
    liquidity: 100,
    zone: 'UTC',
};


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
