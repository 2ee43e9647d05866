export const id = 816;
export const ids = [816];
export const modules = {

/***/ 9816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isMapping: () => (/* binding */ isMapping),
/* harmony export */   r: () => (/* binding */ oddSpaceIn),
/* harmony export */   readYaml: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2069);


const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 4 * _file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ;
const MAX_DEPTH = 64;
/** Reads YAML or JSON with anchors and merge keys, in bounded time and memory. */
function readYaml({ path, text }) {
    if (Buffer.byteLength(text) > _file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ)
        throw (0,_file_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(path);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const lineAt = (offset) => lineCounter.linePos(offset).line;
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        lineCounter,
    });
    // YAML reserves a leading `@`, but people write `@alice`, and the parser reads it well all the same.
    const errors = document.errors.filter(({ code, pos }) => code !== 'BAD_SCALAR_START' || text[pos[0]] !== '@');
    if (errors.length > 0) {
        if (/^\s*```/.test(text))
            throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [
                { line: 1, message: 'The file is wrapped in a Markdown fence. Remove its ``` lines.' },
            ]);
        const lines = text.split('\n');
        const comment = lines.findIndex((line) => /^\s*\/[/*]/.test(line));
        if (comment !== -1 && comment < lineAt(errors[0]?.pos[0] ?? 0))
            throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [
                {
                    line: comment + 1,
                    message: 'JSON has no comments, and those of YAML start with "#". Remove this one.',
                },
            ]);
        const explain = ({ code, message, pos }) => code === 'MULTIPLE_DOCS'
            ? 'A second document starts here. Remove the "---".'
            : `Not valid YAML: ${message}.${oddSpaceIn(lines[lineAt(pos[0]) - 1] ?? '')}`;
        throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, errors.map((error) => ({ line: lineAt(error.pos[0]), message: explain(error) })));
    }
    const expansion = new Expansion((offset, message) => new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [{ line: lineAt(offset), message }]));
    const value = expansion.expand(document.contents, 0).value;
    return { value, lineOf: (at) => lineAt(expansion.offsetOf(value, at)) };
}
/** These look like spaces, and come with text that is pasted from a page or a chat. */
function oddSpaceIn(text) {
    if (/[\u00A0\u2000-\u200B\u202F\u3000]/.test(text))
        return ' It holds a no-break or invisible space: type a plain one.';
    return /^ *\t/.test(text) ? ' It is indented with a tab: use spaces.' : '';
}
/** Turns the parser's tree into plain data, and remembers where each key and item stood. */
class Expansion {
    refuse;
    anchors = new Map();
    offsets = new WeakMap();
    constructor(refuse) {
        this.refuse = refuse;
    }
    expand(node, depth) {
        if (depth > MAX_DEPTH)
            throw this.refuse(start(node), `Nested more than ${MAX_DEPTH} deep. Flatten it.`);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const target = this.anchors.get(node.source);
            if (!target)
                throw this.refuse(start(node), `No anchor &${node.source} ends before this alias. Define it first.`);
            return target;
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            return { value: null, values: 1, characters: 0 };
        let expanded;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            expanded = this.map(node, depth);
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            expanded = this.list(node.items, depth);
        else {
            const text = node.source ?? '';
            const empty = node.type === 'PLAIN' && !node.tag && /^(|~|null|Null|NULL)$/.test(text);
            expanded = { value: empty ? null : text, values: 1, characters: text.length };
        }
        if (node.anchor)
            this.anchors.set(node.anchor, expanded);
        return expanded;
    }
    offsetOf(root, path) {
        let [value, offset] = [root, 0];
        for (const key of path.map(String)) {
            if (typeof value !== 'object' || value === null)
                break;
            offset = this.offsets.get(value)?.get(key) ?? offset;
            value = Array.isArray(value) ? value[Number(key)] : value[key];
        }
        return offset;
    }
    list(nodes, depth) {
        const tally = this.tally();
        const value = nodes.map((node) => tally.add(node, this.expand(node, depth + 1)));
        this.offsets.set(value, new Map(nodes.map((node, index) => [String(index), start(node)])));
        return { value, ...tally.size };
    }
    map(node, depth) {
        const tally = this.tally();
        const entries = new Map();
        const offsets = new Map();
        const written = new Set();
        for (const pair of node.items) {
            const key = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key) ? pair.key.source : this.expand(pair.key, depth + 1).value;
            if (typeof key !== 'string') {
                throw this.refuse(start(pair.key), 'A key must be text. Put quotes around a value that starts with "{{".');
            }
            const value = tally.add(pair.key, this.expand(pair.value, depth + 1));
            if (key === '<<') {
                for (const source of [value].flat()) {
                    if (!isMapping(source))
                        throw this.refuse(start(pair.key), '"<<" merges only maps, such as "<<: *base".');
                    for (const [name, inherited] of Object.entries(source).filter(([name]) => !entries.has(name))) {
                        entries.set(name, inherited);
                        offsets.set(name, this.offsets.get(source)?.get(name) ?? start(pair.key));
                    }
                }
                continue;
            }
            if (written.has(key))
                throw this.refuse(start(pair.key), `The key "${key}" is given twice. Remove one.`);
            written.add(key);
            entries.set(key, value);
            offsets.set(key, start(pair.key));
        }
        const value = Object.fromEntries(entries);
        this.offsets.set(value, offsets);
        return { value, ...tally.size };
    }
    /** Adds up a collection's children, and stops as soon as aliases have blown it up. */
    tally() {
        const size = { values: 1, characters: 0 };
        const add = (node, child) => {
            size.values += child.values;
            size.characters += child.characters;
            if (size.values <= MAX_VALUES && size.characters <= MAX_CHARACTERS)
                return child.value;
            throw this.refuse(start(node), 'With its aliases written out, the file passes 100,000 values or 4 MB. Use fewer aliases.');
        };
        return { size, add };
    }
}
const isMapping = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const start = (node) => node?.range?.[0] ?? 0;


/***/ })

};
