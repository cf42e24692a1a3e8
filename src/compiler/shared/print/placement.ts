// Decides where each variable's {{#let}} goes: around its uses, but never inside a block that would repeat it.
import type { Body, Local, Template } from '../ir';
import { type Visitor, walkExpr, walkNodes } from '../ir-walk';

interface Place {
  body: Body;
  parent?: Place;
  depth: number;
}

interface Uses {
  /** The innermost block that holds them all. */
  place: Place;
  count: number;
  needsName: boolean;
}

export interface Placement {
  lets: Map<Body, Local[]>;
  /** Written out at each use. */
  inlined: Set<Local>;
  used: ReadonlyMap<Local, unknown>;
  /** Names that a block parameter must not shadow. */
  freeNames: Set<string>;
}

function commonAncestor(a: Place, b: Place): Place {
  while (a !== b) {
    if (a.depth >= b.depth) a = a.parent!;
    else b = b.parent!;
  }
  return a;
}

function raise(place: Place, { home }: Local): Place {
  let result = place;
  for (let at = place; at.body !== home && at.parent; at = at.parent) if (at.body.repeats) result = at.parent;
  return result;
}

export function placeLocals({ body: root, locals }: Template): Placement {
  const used = new Map<Local, Uses>();
  const placement: Placement = { lets: new Map(), inlined: new Set(), used, freeNames: new Set() };
  let place: Place = { body: root, depth: 0 };
  let weight = 1;
  const visitor: Visitor = {
    node(node) {
      if (node.type === 'element' && typeof node.tag === 'string') placement.freeNames.add(node.tag.split('::')[0]!);
    },
    body(body) {
      const parent = place;
      place = { body, parent, depth: parent.depth + 1 };
      walkNodes(body.nodes, visitor);
      place = parent;
    },
    expr(expr, needsName) {
      if (expr.type !== 'path') return;
      const { head, tail } = expr;
      if (head.kind === 'local') {
        const uses = used.get(head) ?? { place, count: 0, needsName: false };
        uses.place = commonAncestor(uses.place, place);
        uses.count += weight;
        uses.needsName ||= needsName || tail.length > 0;
        used.set(head, uses);
      } else if (head.kind !== 'this' && head.kind !== 'argument') {
        placement.freeNames.add(head.name);
      }
    },
  };
  walkNodes(root.nodes, visitor);

  // Latest first, so that all the uses of a variable are known by its turn.
  for (const local of locals.toReversed()) {
    const uses = used.get(local);
    if (!uses || !local.init) continue;
    place = raise(uses.place, local);
    const isAlias = local.init.type === 'path';
    if (isAlias || (local.isTemporary && uses.count === 1 && !uses.needsName && place === uses.place)) {
      placement.inlined.add(local);
    } else {
      if (!placement.lets.has(place.body)) placement.lets.set(place.body, []);
      placement.lets.get(place.body)!.push(local);
    }
    weight = isAlias ? uses.count : 1;
    walkExpr(local.init, visitor, isAlias && uses.needsName);
  }
  for (const group of placement.lets.values()) group.reverse();
  return placement;
}
