//! Drawing commands as a vector PDF.

mod batch;
mod fonts;
mod operations;

use super::draw::Document;
use lopdf::{Object, ObjectId, dictionary, text_string};

pub fn to_bytes(document: &Document) -> Vec<u8> {
    let mut pdf = lopdf::Document::with_version("1.7");
    let tree = pdf.new_object_id();
    let batches = batch::convert_all(&document.pages);
    let kids: Vec<Object> = batches.into_iter().map(|batch| append(&mut pdf, batch, tree).into()).collect();
    let count = document.pages.len() as i64;
    pdf.set_object(tree, dictionary! {"Type" => "Pages", "Count" => count, "Kids" => kids});

    // Labels miss their sheet if a viewer shrinks the page to fit.
    let mut preferences = dictionary! {"PrintScaling" => "None"};
    if document.one_sided {
        preferences.set("Duplex", "Simplex");
    }
    let catalog = pdf
        .add_object(dictionary! {"Type" => "Catalog", "Pages" => tree, "ViewerPreferences" => preferences});
    let info = pdf.add_object(
        dictionary! {"Title" => text_string(&document.title), "Producer" => text_string("Cutmap")},
    );
    pdf.trailer = dictionary! {"Root" => catalog, "Info" => info};
    pdf.reference_table.cross_reference_type = lopdf::xref::XrefType::CrossReferenceTable;
    let mut bytes = Vec::new();
    pdf.save_to(&mut bytes).expect("memory takes every write");
    bytes
}

/// Moves the pages of `batch` into `pdf`, as one branch of its page `tree`, and returns that branch.
fn append(pdf: &mut lopdf::Document, mut batch: lopdf::Document, tree: ObjectId) -> ObjectId {
    batch.renumber_objects_with(pdf.max_id + 1);
    let branch = batch.catalog().and_then(|catalog| catalog.get(b"Pages")?.as_reference());
    let branch = branch.expect("printpdf writes a page tree");
    batch.get_dictionary_mut(branch).expect("printpdf writes a page tree").set("Parent", tree);
    for own in batch.trailer.iter().filter_map(|(_, entry)| entry.as_reference().ok()) {
        batch.objects.remove(&own);
    }
    pdf.max_id = batch.max_id;
    pdf.objects.extend(batch.objects);
    branch
}
