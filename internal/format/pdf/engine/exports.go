package engine

// exports are the C functions that reading a page calls directly.
type exports struct {
	malloc, free                                                   *function
	loadDocument, closeDocument, lastError, countPages             *function
	loadPage, closePage, pageBox, pageRotation                     *function
	countAnnotations, flatten                                      *function
	countObjects, object, countFormObjects, formObject             *function
	objectType, objectBounds, objectMatrix, imageData              *function
	fillColour, strokeColour, drawMode                             *function
	countSegments, segment, segmentType, segmentPoint              *function
	loadText, closeText, countChars                                *function
	charCode, charBox, charOrigin, charMatrix, charObject          *function
	charIsGenerated, charIsUnmapped                                *function
	textSize, textRenderMode, textFont, fontName                   *function
	countAttachments, attachment, attachmentName, attachmentData   *function
	annotation, closeAnnotation, removeAnnotation, annotationKind  *function
	annotationFlags, annotationRect, annotationHas, annotationText *function
	countQuads, quad, setAppearance, pinnedFile, annotationLine    *function
	setMediaBox, removeObject, insertObject, setActive, transform  *function
	clipPath, countClipPaths, countClipSegments, clipSegment       *function
	countMarks, mark, markName, charInk                            *function
	newBitmap, destroyBitmap, render                               *function
}

func bindExports(find func(name string) *function) exports {
	return exports{
		countAttachments:  find("FPDFDoc_GetAttachmentCount"),
		attachment:        find("FPDFDoc_GetAttachment"),
		attachmentName:    find("FPDFAttachment_GetName"),
		attachmentData:    find("FPDFAttachment_GetFile"),
		malloc:            find("malloc"),
		free:              find("free"),
		loadDocument:      find("FPDF_LoadMemDocument"),
		closeDocument:     find("FPDF_CloseDocument"),
		lastError:         find("FPDF_GetLastError"),
		countPages:        find("FPDF_GetPageCount"),
		loadPage:          find("FPDF_LoadPage"),
		closePage:         find("FPDF_ClosePage"),
		pageBox:           find("FPDF_GetPageBoundingBox"),
		pageRotation:      find("FPDFPage_GetRotation"),
		countObjects:      find("FPDFPage_CountObjects"),
		object:            find("FPDFPage_GetObject"),
		countFormObjects:  find("FPDFFormObj_CountObjects"),
		formObject:        find("FPDFFormObj_GetObject"),
		objectType:        find("FPDFPageObj_GetType"),
		objectBounds:      find("FPDFPageObj_GetBounds"),
		objectMatrix:      find("FPDFPageObj_GetMatrix"),
		imageData:         find("FPDFImageObj_GetImageDataRaw"),
		countAnnotations:  find("FPDFPage_GetAnnotCount"),
		flatten:           find("FPDFPage_Flatten"),
		fillColour:        find("FPDFPageObj_GetFillColor"),
		strokeColour:      find("FPDFPageObj_GetStrokeColor"),
		drawMode:          find("FPDFPath_GetDrawMode"),
		countSegments:     find("FPDFPath_CountSegments"),
		segment:           find("FPDFPath_GetPathSegment"),
		segmentType:       find("FPDFPathSegment_GetType"),
		segmentPoint:      find("FPDFPathSegment_GetPoint"),
		loadText:          find("FPDFText_LoadPage"),
		closeText:         find("FPDFText_ClosePage"),
		countChars:        find("FPDFText_CountChars"),
		charCode:          find("FPDFText_GetUnicode"),
		charBox:           find("FPDFText_GetLooseCharBox"),
		charOrigin:        find("FPDFText_GetCharOrigin"),
		charMatrix:        find("FPDFText_GetMatrix"),
		charObject:        find("FPDFText_GetTextObject"),
		charIsGenerated:   find("FPDFText_IsGenerated"),
		charIsUnmapped:    find("FPDFText_HasUnicodeMapError"),
		textSize:          find("FPDFTextObj_GetFontSize"),
		textRenderMode:    find("FPDFTextObj_GetTextRenderMode"),
		textFont:          find("FPDFTextObj_GetFont"),
		fontName:          find("FPDFFont_GetBaseFontName"),
		annotation:        find("FPDFPage_GetAnnot"),
		closeAnnotation:   find("FPDFPage_CloseAnnot"),
		removeAnnotation:  find("FPDFPage_RemoveAnnot"),
		annotationKind:    find("FPDFAnnot_GetSubtype"),
		annotationFlags:   find("FPDFAnnot_GetFlags"),
		annotationRect:    find("FPDFAnnot_GetRect"),
		annotationHas:     find("FPDFAnnot_HasKey"),
		annotationText:    find("FPDFAnnot_GetStringValue"),
		countQuads:        find("FPDFAnnot_CountAttachmentPoints"),
		quad:              find("FPDFAnnot_GetAttachmentPoints"),
		setAppearance:     find("FPDFAnnot_SetAP"),
		annotationLine:    find("FPDFAnnot_GetLine"),
		pinnedFile:        find("FPDFAnnot_GetFileAttachment"),
		setMediaBox:       find("FPDFPage_SetMediaBox"),
		removeObject:      find("FPDFPage_RemoveObject"),
		insertObject:      find("FPDFPage_InsertObject"),
		transform:         find("FPDFPageObj_Transform"),
		setActive:         find("FPDFPageObj_SetIsActive"),
		clipPath:          find("FPDFPageObj_GetClipPath"),
		countClipPaths:    find("FPDFClipPath_CountPaths"),
		countClipSegments: find("FPDFClipPath_CountPathSegments"),
		clipSegment:       find("FPDFClipPath_GetPathSegment"),
		countMarks:        find("FPDFPageObj_CountMarks"),
		mark:              find("FPDFPageObj_GetMark"),
		markName:          find("FPDFPageObjMark_GetName"),
		charInk:           find("FPDFText_GetCharBox"),
		newBitmap:         find("FPDFBitmap_CreateEx"),
		destroyBitmap:     find("FPDFBitmap_Destroy"),
		render:            find("FPDF_RenderPageBitmap"),
	}
}
