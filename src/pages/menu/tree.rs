//! The items, and which list holds each.

use std::collections::HashMap;

use super::item::{Item, ItemId, Kind};

pub(super) const ROOT: ItemId = ItemId(0);

#[derive(Debug)]
pub(super) struct Node {
    pub item: Item,
    pub parent: Option<ItemId>,
    pub children: Vec<ItemId>,
}

#[derive(Debug)]
pub(super) struct Tree {
    nodes: HashMap<ItemId, Node>,
    last: ItemId,
}

impl Tree {
    pub fn new(title: String) -> Self {
        let root = Node { item: Item::new(title, Kind::Menu), parent: None, children: Vec::new() };
        Self { nodes: HashMap::from([(ROOT, root)]), last: ROOT }
    }

    pub fn node(&self, id: ItemId) -> Option<&Node> {
        self.nodes.get(&id)
    }

    pub fn item(&self, id: ItemId) -> Option<&Item> {
        Some(&self.nodes.get(&id)?.item)
    }

    pub fn item_mut(&mut self, id: ItemId) -> Option<&mut Item> {
        Some(&mut self.nodes.get_mut(&id)?.item)
    }

    pub fn add(&mut self, parent: ItemId, item: Item) -> Option<ItemId> {
        let list = self.nodes.get_mut(&parent).filter(|node| node.item.kind == Kind::Menu)?;
        self.last.0 += 1;
        list.children.push(self.last);
        self.nodes.insert(self.last, Node { item, parent: Some(parent), children: Vec::new() });
        Some(self.last)
    }

    /// Returns the item and all that was in it. The root stays.
    pub fn remove(&mut self, id: ItemId) -> Vec<ItemId> {
        let parent = self.node(id).and_then(|node| node.parent);
        let Some(list) = parent.and_then(|parent| self.nodes.get_mut(&parent)) else { return Vec::new() };
        list.children.retain(|&child| child != id);
        list.children.shrink_to_fit();
        let (mut removed, mut pending) = (Vec::new(), vec![id]);
        while let Some(id) = pending.pop() {
            pending.extend(self.nodes.remove(&id).into_iter().flat_map(|node| node.children));
            removed.push(id);
        }
        removed
    }
}
