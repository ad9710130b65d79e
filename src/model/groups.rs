//! Sorts a job's parts by material, and finds the stock that serves each.

use super::job::Job;
use super::length::Length;
use super::limits;
use super::material::{Material, MaterialKey};
use super::message::{Message, msg};
use std::collections::{BTreeMap, HashMap};

/// Parts that may share a sheet, and the stock that serves them.
#[derive(Clone, Debug, PartialEq)]
pub struct MaterialGroup {
    pub material: Material,
    pub is_bar: bool,
    pub parts: Vec<usize>,
    pub stock: Vec<usize>,
}

/// The job's stock by material, so that the work grows with the job and not with its square.
#[derive(Default)]
struct Offers<'j> {
    /// The material as its first entry spells it, and the positions of its entries.
    all: BTreeMap<&'j MaterialKey, (&'j Material, Vec<usize>)>,
    by_name: HashMap<&'j str, Vec<&'j MaterialKey>>,
    by_thickness: HashMap<Option<Length>, Vec<&'j MaterialKey>>,
}

impl<'j> Offers<'j> {
    /// Of the bars, or of the other stock.
    fn new(job: &'j Job, keys: &'j [MaterialKey], bars: bool) -> Offers<'j> {
        let mut offers = Offers::default();
        for (index, (key, stock)) in
            keys.iter().zip(&job.stock).enumerate().filter(|(_, (_, stock))| stock.is_bar() == bars)
        {
            offers.all.entry(key).or_insert((&stock.material, Vec::new())).1.push(index);
        }
        for &key in offers.all.keys() {
            offers.by_name.entry(&key.name).or_default().push(key);
            offers.by_thickness.entry(key.thickness).or_default().push(key);
        }
        offers
    }

    /// Those that agree with `stated`, and might say what it leaves open.
    fn completing(&self, stated: &MaterialKey) -> Vec<&'j MaterialKey> {
        let lists = match (stated.name.as_str(), stated.thickness) {
            ("", None) => return self.all.keys().copied().collect(),
            ("", thickness) => [None, thickness].map(|thickness| self.by_thickness.get(&thickness)),
            (name, None) => ["", name].map(|name| self.by_name.get(name)),
            _ => return Vec::new(),
        };
        let mut keys: Vec<&MaterialKey> = lists.into_iter().flatten().flatten().copied().collect();
        keys.sort();
        keys
    }

    /// Stock that leaves its material open is not meant for one with a section.
    fn look_meant_for(&self, material: &Material) -> bool {
        let key = material.key();
        let agrees = !self.serving(&key).is_empty() || !self.completing(&key).is_empty();
        self.by_name.contains_key(key.name.as_str()) || agrees && !material.names_a_section()
    }

    /// Fills in what a part leaves open from the stock, if that leaves no choice.
    fn complete(&self, stated: &Material) -> Result<Material, Message> {
        let mut material = stated.clone();
        let mut key = stated.key();
        for offer_key in self.completing(&key) {
            let offer = self.all[offer_key].0;
            if !offer_key.agrees_with(&key) {
                return Err(msg!("material-ambiguous", first = &material, second = offer));
            } else if key.name.is_empty() {
                material.name.clone_from(&offer.name);
            }
            material.thickness = material.thickness.or(offer.thickness);
            key = material.key();
        }
        Ok(material)
    }

    /// In rising order. Stock serves a material if it names the same, or leaves it open.
    fn serving(&self, wanted: &MaterialKey) -> Vec<usize> {
        let keys = ["", &wanted.name].into_iter().flat_map(|name| {
            [None, wanted.thickness].map(|thickness| MaterialKey { name: name.to_owned(), thickness })
        });
        let mut stock: Vec<usize> =
            keys.filter_map(|key| self.all.get(&key)).flat_map(|(_, entries)| entries).copied().collect();
        stock.sort();
        stock.dedup();
        stock
    }
}

/// In the order of the parts list.
pub fn of(job: &Job) -> Result<Vec<MaterialGroup>, Message> {
    let keys: Vec<MaterialKey> = job.stock.iter().map(|stock| stock.material.key()).collect();
    let [sheets, bars] = [false, true].map(|bars| Offers::new(job, &keys, bars));
    let mut pairs = 0;
    let mut groups: Vec<MaterialGroup> = Vec::new();
    let mut group_of: HashMap<(MaterialKey, bool), usize> = HashMap::new();
    for (index, part) in job.parts.iter().enumerate() {
        let stated = (part.material.key(), part.is_bar());
        let offers = if part.is_bar() { &bars } else { &sheets };
        if !group_of.contains_key(&stated) {
            let material = offers.complete(&part.material).map_err(|cause| cause.at(job.part_name(index)))?;
            let group = *group_of.entry((material.key(), part.is_bar())).or_insert(groups.len());
            if group == groups.len() {
                let stock = offers.serving(&material.key());
                if part.is_bar() && stock.is_empty() && sheets.look_meant_for(&material) {
                    return Err(msg!("width-forgotten").at(job.part_name(index)));
                }
                pairs += stock.len();
                if pairs > limits::STOCK_CHOICES {
                    return Err(msg!("too-many-stock-choices", most = limits::STOCK_CHOICES));
                }
                groups.push(MaterialGroup { material, is_bar: part.is_bar(), parts: Vec::new(), stock });
            }
            group_of.insert(stated.clone(), group);
        }
        groups[group_of[&stated]].parts.push(index);
    }
    Ok(groups)
}

pub fn group_of_each_part(job: &Job, groups: &[MaterialGroup]) -> Vec<usize> {
    let mut group_of_part = vec![0; job.parts.len()];
    for (index, group) in groups.iter().enumerate() {
        group.parts.iter().for_each(|&part| group_of_part[part] = index);
    }
    group_of_part
}
